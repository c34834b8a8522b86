namespace SuperGen.Collecting;

/// <summary>Numbers sorted into numbered buckets, in one array. Count every item, call <see cref="Seal"/>, then add them.</summary>
internal sealed class Buckets(int count, Scratch scratch)
{
    private readonly int[] ends = scratch.Zeros<int>(count + 2);
    private int[] items = [];

    public ReadOnlySpan<int> this[int bucket] => items.AsSpan(ends[bucket], ends[bucket + 1] - ends[bucket]);

    /// <summary>Sorts the indexes of a list of bucket numbers, in order. A negative number leaves its index out.</summary>
    public static Buckets Of(int count, ReadOnlySpan<int> bucketOf, Scratch scratch)
    {
        var buckets = new Buckets(count, scratch);
        foreach (var bucket in bucketOf)
        {
            if (bucket >= 0)
                buckets.Count(bucket);
        }

        buckets.Seal();
        for (var item = 0; item < bucketOf.Length; item++)
        {
            if (bucketOf[item] >= 0)
                buckets.Add(bucketOf[item], item);
        }

        return buckets;
    }

    /// <inheritdoc cref="Of(int, ReadOnlySpan{int}, Scratch)"/>
    public static Buckets Of(int count, int items, Func<int, int> bucketOf, Scratch scratch)
    {
        var numbers = scratch.Unset<int>(items).AsSpan(0, items);
        for (var item = 0; item < items; item++)
            numbers[item] = bucketOf(item);
        return Of(count, numbers, scratch);
    }

    public void Count(int bucket) => ends[bucket + 2]++;

    public void Seal()
    {
        for (var i = 2; i < count + 2; i++)
            ends[i] += ends[i - 1];
        items = scratch.Unset<int>(ends[count + 1]);
    }

    public void Add(int bucket, int item) => items[ends[bucket + 1]++] = item;
}
