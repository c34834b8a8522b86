namespace SuperGen.Reports.Results;

/// <summary>Keeps what is inside hidden blocks, such as the segments of a <see cref="Piecewise"/>, out of lists of paths.</summary>
internal sealed class HiddenMembers(Superstructure structure)
{
    private readonly Dictionary<string, BlockNode> outermost =
        structure.Blocks.Where(block => block is { IsHidden: true, Parent.IsHidden: false }).ToDictionary(block => block.Path);

    public IReadOnlyList<Marginal> Without(IReadOnlyList<Marginal> marginals) =>
        [.. marginals.Where(marginal => HolderOf(marginal.Path) is null)];

    /// <summary>The causes inside one piecewise function become one, which is the function.</summary>
    public IEnumerable<Cause> Fold(IEnumerable<Cause> causes) => causes
        .Select(cause => HolderOf(cause.Path) is { Block: Piecewise } curve
            ? new Cause(CauseKind.Constraint, curve.Path, "its input lies between its first and its last point, and sets its value", "", 0)
            : cause)
        .Distinct();

    private BlockNode? HolderOf(string path)
    {
        for (var end = path.IndexOf('.', StringComparison.Ordinal); end > 0 && outermost.Count > 0; end = path.IndexOf('.', end + 1))
        {
            if (outermost.TryGetValue(path[..end], out var holder))
                return holder;
        }

        return null;
    }
}
