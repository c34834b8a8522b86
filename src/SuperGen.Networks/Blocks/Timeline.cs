using System.Collections;

namespace SuperGen.Networks;

/// <summary>A stretch of time in which prices, limits and loads stay the same.</summary>
/// <param name="Name">Its name in paths and reports.</param>
/// <param name="Duration">Its length, in the unit of time that the rates use.</param>
public sealed record Period(string Name, double Duration);

/// <summary>Periods in order. They form a cycle: the first follows the last.</summary>
public sealed class Timeline : IReadOnlyList<Period>
{
    private readonly Period[] periods;
    private readonly Dictionary<string, int> indexes = [];

    /// <summary>Makes a timeline of these periods.</summary>
    /// <exception cref="ArgumentException">There is no period, two have the same name, or a duration is not above 0.</exception>
    public Timeline(params IEnumerable<Period> periods)
    {
        this.periods = [.. periods];
        Require.That(this.periods.Length > 0, "A timeline needs at least one period.");
        foreach (var (name, duration) in this.periods)
        {
            Require.That(duration > 0 && double.IsFinite(duration), $"Period '{name}' needs a finite duration above 0.");
            Require.That(indexes.TryAdd(name, indexes.Count), $"Two periods are named '{name}'.");
        }

        Duration = this.periods.Sum(period => period.Duration);
    }

    /// <summary>One period of duration 1, for a plant that always runs in the same way.</summary>
    public static Timeline Steady { get; } = new(new Period("steady", 1));

    /// <summary>The number of periods.</summary>
    public int Count => periods.Length;

    /// <summary>The length of the whole cycle.</summary>
    public double Duration { get; }

    /// <summary>A period, by its place from 0.</summary>
    public Period this[int index] => periods[index];

    /// <summary>The place of the period with this name, or -1.</summary>
    public int IndexOf(string name) => indexes.GetValueOrDefault(name, -1);

    /// <summary>The place of the period that comes before this one. The last comes before the first.</summary>
    public int Before(int period) => (period + Count - 1) % Count;

    /// <summary>Makes one thing for each period, from the period's place.</summary>
    public Series<T> Each<T>(Func<int, T> make) => new(this, [.. Enumerable.Range(0, Count).Select(make)]);

    /// <summary>The amount that a rate adds up to over the cycle: the sum of duration × rate.</summary>
    public Expr Total(Func<int, Expr> rate) => Expr.Sum(periods.Select((period, index) => period.Duration * rate(index)));

    /// <inheritdoc/>
    public IEnumerator<Period> GetEnumerator() => periods.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal bool IsSameAs(Timeline other) => this == other || periods.SequenceEqual(other.periods);
}
