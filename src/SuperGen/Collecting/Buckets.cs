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

    /// <summary>Sorts the numbers below <paramref name="items"/> into buckets, in order. A negative bucket leaves one out.</summary>
    public static Buckets Of(int count, int items, Func<int, int> bucketOf)
    {
        var buckets = new Buckets(count);
        for (var item = 0; item < items; item++)
        {
            if (bucketOf(item) is var bucket and >= 0)
                buckets.Count(bucket);
        }

        buckets.Seal();
        for (var item = 0; item < items; item++)
        {
            if (bucketOf(item) is var bucket and >= 0)
                buckets.Add(bucket, item);
        }

        return buckets;
    }
}
