using System.Collections;
using System.Runtime.CompilerServices;

namespace SuperGen.Networks;

/// <summary>A price or a limit over time. Write one number for all periods, or one for each: <c>[130, 70, 95, 85]</c>.</summary>
[CollectionBuilder(typeof(Profile), nameof(Of))]
public sealed class Profile : IEnumerable<double>
{
    private readonly double[] values;

    private Profile(double[] values) => this.values = values;

    /// <summary>The number in a period, by its place from 0.</summary>
    public double this[int period] => values[values.Length == 1 ? 0 : period];

    /// <summary>The same number in all periods.</summary>
    public static implicit operator Profile(double value) => new([value]);

    /// <summary>One number for each period.</summary>
    public static implicit operator Profile(double[] values) => Of(values);

    /// <summary>One number for each period.</summary>
    public static Profile Of(ReadOnlySpan<double> values) => new([.. values]);

    /// <inheritdoc/>
    public IEnumerator<double> GetEnumerator() => values.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Profile Fitting(Timeline timeline, string subject)
    {
        var fits = values.Length == 1 || values.Length == timeline.Count;
        Require.That(fits, $"{subject} has {values.Length} numbers. Give one, or one for each of the {timeline.Count} periods.");
        return this;
    }
}
