namespace SuperGen.Collecting;

/// <summary>Numbers sorted into numbered buckets, in one array. Count every item, call <see cref="Seal"/>, then add them.</summary>
internal sealed class Buckets(int count)
{
    private readonly int[] ends = new int[count + 2];
    private int[] items = [];

    public ReadOnlySpan<int> this[int bucket] => items.AsSpan(ends[bucket], ends[bucket + 1] - ends[bucket]);

    public void Count(int bucket) => ends[bucket + 2]++;

    public void Seal()
    {
        for (var i = 2; i < ends.Length; i++)
            ends[i] += ends[i - 1];
        items = GC.AllocateUninitializedArray<int>(ends[^1]);
    }

    public void Add(int bucket, int item) => items[ends[bucket + 1]++] = item;

    /// <summary>Sorts the indexes of the items into buckets, in order.</summary>
    public static Buckets Of<T>(int count, Table<T> items, Func<T, int> bucketOf)
    {
        var buckets = new Buckets(count);
        foreach (var item in items)
            buckets.Count(bucketOf(item));
        buckets.Seal();
        for (var i = 0; i < items.Count; i++)
            buckets.Add(bucketOf(items[i]), i);
        return buckets;
    }
}
