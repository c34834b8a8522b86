using System.Collections;

namespace SuperGen.Networks;

/// <summary>
/// One thing for each period, made by <see cref="Timeline.Each"/>. A member of a block can hold it, and the paths then name the
/// periods: <c>Load[Winter]</c>.
/// </summary>
/// <typeparam name="T">A variable, a flow, a state or a block.</typeparam>
public sealed class Series<T> : IEnumerable<KeyValuePair<string, T>>
{
    private readonly Timeline timeline;
    private readonly T[] items;

    internal Series(Timeline timeline, T[] items) => (this.timeline, this.items) = (timeline, items);

    /// <summary>The things, in the order of the periods.</summary>
    public IReadOnlyList<T> Values => items;

    /// <summary>The thing of a period, by its place from 0.</summary>
    public T this[int period] => items[period];

    /// <summary>The thing of a period, by its name.</summary>
    /// <exception cref="KeyNotFoundException">No period has the name.</exception>
    public T this[string period] => timeline.IndexOf(period) is var index and >= 0
        ? items[index]
        : throw new KeyNotFoundException($"The timeline has no period '{period}'.");

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, T>> GetEnumerator()
    {
        for (var period = 0; period < items.Length; period++)
            yield return new(timeline[period].Name, items[period]);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
