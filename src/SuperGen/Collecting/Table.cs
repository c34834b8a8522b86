using System.Runtime.CompilerServices;

namespace SuperGen.Collecting;

/// <summary>A growable array whose items can be changed in place.</summary>
internal sealed class Table<T>(int capacity = 16)
{
    private T[] items = GC.AllocateUninitializedArray<T>(Math.Max(capacity, 4));

    public int Count { get; private set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    /// <returns>The new item's index.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        var index = Count;
        if (index == items.Length)
            Reserve(2 * index);
        items[index] = item;
        Count = index + 1;
        return index;
    }

    public Span<T> Slice(int start, int end) => items.AsSpan(start, end - start);

    public void Truncate(int count) => Count = count;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(int total)
    {
        if (total <= items.Length)
            return;
        var larger = GC.AllocateUninitializedArray<T>(total);
        Span.CopyTo(larger);
        items = larger;
    }

    public Table<T> Copy()
    {
        var copy = new Table<T>(Count + 16) { Count = Count };
        Span.CopyTo(copy.items);
        return copy;
    }

    public Span<T>.Enumerator GetEnumerator() => Span.GetEnumerator();
}
