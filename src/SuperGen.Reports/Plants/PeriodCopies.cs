using SuperGen.Reports.Results;

namespace SuperGen.Reports.Plants;

/// <summary>Finds periods that were written by hand: a collection of plain blocks, each with the same states and ports.</summary>
internal sealed class PeriodCopies
{
    private readonly Dictionary<BlockNode, int> periods = [];

    private PeriodCopies(Superstructure structure, BlockNode[] roots)
    {
        Roots = roots;
        foreach (var (period, root) in roots.Index())
            periods[root] = period;
        foreach (var block in structure.Blocks)
        {
            if (block.Parent is { } parent && periods.TryGetValue(parent, out var period))
                periods[block] = period;
        }
    }

    public IReadOnlyList<BlockNode> Roots { get; }

    public Periods Periods => new([.. Roots.Select(Paths.NameOf)], null) { Title = Paths.MemberOf(Roots[0]) };

    public static PeriodCopies None(Superstructure structure) => new(structure, []);

    public static PeriodCopies Find(Superstructure structure) => structure.Blocks
        .Where(block => block is { Kind: BlockKind.Block, IsConditional: false, IsHidden: false, Parent.Parent: null })
        .GroupBy(Paths.CollectionOf)
        .Where(collection => collection.Count() > 1)
        .Select(collection => new PeriodCopies(structure, [.. collection]))
        .FirstOrDefault(copies => copies.AreAlike(structure) && copies.AreReachedAlike(structure)) ?? None(structure);

    public int? PeriodOf(BlockNode block) => periods.TryGetValue(block, out var period) ? period : null;

    /// <summary>The path of a member of the owner, without the copy that it is in. All copies of the member share it.</summary>
    public string SharedPath(string path, BlockNode owner) => PeriodOf(owner) is { } period ? path[Roots[period].Path.Length..] : path;

    private bool AreAlike(Superstructure structure)
    {
        var wiring = structure.Ports.ToLookup(
            port => PeriodOf(port.Owner),
            port => (SharedPath(port.Path, port.Owner), SharedPath(port.State.Path, port.State.Owner)));
        var hasOwnStates = structure.States.Any(state => PeriodOf(state.Owner) == 0);
        return hasOwnStates && wiring[0].Any() && Enumerable.Range(1, Roots.Count - 1).All(period => wiring[period].SequenceEqual(wiring[0]));
    }

    /// <summary>A store reaches its material in every period. A pipe that leads from one site to another would be lost in one drawing.</summary>
    private bool AreReachedAlike(Superstructure structure) => structure.Ports
        .Where(port => PeriodOf(port.State.Owner) is { } period && period != PeriodOf(port.Owner))
        .GroupBy(port => (port.Owner, port.IsInlet, SharedPath(port.State.Path, port.State.Owner)), port => PeriodOf(port.State.Owner))
        .All(reached => reached.Distinct().Count() >= Math.Max(2, Roots.Count - 1));
}
