namespace SuperGen.Distillation;

/// <summary>Works out which of the listed splits can be part of a sequence that takes the feed apart.</summary>
internal sealed class SplitNetwork
{
    private readonly ILookup<(int First, int Last), Split> takers;
    private readonly HashSet<(int First, int Last)> separable = [];
    private readonly HashSet<(int First, int Last)> made = [];
    private readonly (int First, int Last) feed;

    public SplitNetwork(int components, IReadOnlyList<Split> splits)
    {
        feed = (0, components - 1);
        takers = splits.ToLookup(split => (split.First, split.Last));
        var smallestFirst = splits.OrderBy(split => split.Last - split.First).ToList();
        foreach (var split in smallestFirst.Where(split => StuckProduct(split) is null))
        {
            separable.Add((split.First, split.Last));
        }

        made.Add(feed);
        foreach (var split in Enumerable.Reverse(smallestFirst).Where(split => IsFed(split) && StuckProduct(split) is null))
        {
            made.UnionWith(Products(split));
        }
    }

    public bool HasSequence => separable.Contains(feed);

    /// <summary>Whether some sequence makes the split's mixture.</summary>
    public bool IsFed(Split split) => made.Contains((split.First, split.Last));

    /// <summary>A product of the split that the listed splits cannot take apart.</summary>
    public (int First, int Last)? StuckProduct(Split split) =>
        Products(split).Where(IsStuck).Select(product => ((int, int)?)product).FirstOrDefault();

    /// <summary>Without a sequence: the mixtures that the feed leads to, and that no split takes.</summary>
    public IEnumerable<(int First, int Last)> DeadEnds()
    {
        List<(int First, int Last)> stuck = [feed];
        for (var next = 0; next < stuck.Count; next++)
        {
            stuck.AddRange([.. takers[stuck[next]].SelectMany(Products).Where(IsStuck).Except(stuck)]);
        }

        return stuck.Where(mixture => !takers.Contains(mixture));
    }

    private static (int First, int Last)[] Products(Split split) => [(split.First, split.Cut), (split.Cut + 1, split.Last)];

    private bool IsStuck((int First, int Last) mixture) => mixture.First < mixture.Last && !separable.Contains(mixture);
}
