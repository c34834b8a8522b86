namespace SuperGen.Reports.Results;

/// <summary>Names a design by its counted blocks that are on.</summary>
internal sealed class DesignTitles(Outcome outcome)
{
    private const int LongestToCompareByEye = 70;

    private readonly HashSet<Block> counted = [.. outcome.Counted ?? DefaultCounted(outcome.Milp.Structure)];

    public bool HasChoices => counted.Count > 0;

    public string Of(Design design) => outcome.Presentation.TitleOf(design.Solution)
        ?? (NamesIn(design) is { Length: > 0 } names ? List(names) : HasChoices ? "nothing is on" : "the only design");

    /// <summary>The title; or, where that is too long to compare, how the design differs from the best.</summary>
    public string Beside(Design design, Design best)
    {
        var (names, bestNames) = (NamesIn(design), NamesIn(best));
        if (Of(design).Length <= LongestToCompareByEye || names.SequenceEqual(bestNames) || outcome.Presentation.TitleOf(design.Solution) is not null)
            return Of(design);
        string[] added = [.. names.Except(bestNames)], removed = [.. bestNames.Except(names)];
        return added.Length + removed.Length >= names.Length
            ? Of(design)
            : $"as 1, {string.Join("; ", [.. Change("with", added), .. Change("without", removed)])}";
    }

    /// <summary>A model without units is still told by its disjuncts.</summary>
    private static IEnumerable<Block> DefaultCounted(Superstructure structure)
    {
        var choices = structure.Blocks.Where(block => block.IsConditional).ToArray();
        return (choices.Any(Design.IsUnit) ? choices.Where(Design.IsUnit) : choices).Select(node => node.Block);
    }

    private static string[] Change(string word, string[] names) => names.Length > 0 ? [$"{word} {List(names)}"] : [];

    private static string List(string[] names) => string.Join(names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? " · " : ", ", names);

    /// <summary>A parent is left out where a child's name holds it.</summary>
    private string[] NamesIn(Design design)
    {
        var chosen = design.Blocks.Where(node => counted.Contains(node.Block)).ToArray();
        var implied = chosen.Select(node => node.Parent).ToHashSet();
        return [.. chosen.Where(node => !implied.Contains(node)).Select(NameOf)];
    }

    private string NameOf(BlockNode block) =>
        (block.Parent is { Parent: not null } parent ? $"{NameOf(parent)}: " : "") + outcome.Labels.Of(block);
}
