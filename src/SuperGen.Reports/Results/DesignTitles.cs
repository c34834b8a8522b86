using SuperGen.Reports.Plants;

namespace SuperGen.Reports.Results;

/// <summary>Names a design by its counted blocks that are on.</summary>
internal sealed class DesignTitles(Outcome outcome)
{
    private const int LongestToCompareByEye = 70;

    private readonly HashSet<Block> counted = [.. outcome.Counted ?? DefaultCounted(outcome.Milp.Structure)];

    public bool HasChoices => counted.Count > 0;

    public string Of(Design design) => outcome.Presentation.TitleOf(design.Solution)
        ?? (PartsOf(design) is { Length: > 0 } names ? List(names) : HasChoices ? "nothing is on" : "the only design");

    /// <summary>The title; or, where that is too long to compare, how the design differs from the best.</summary>
    public string Beside(Design design, Design best)
    {
        if (design == best || outcome.Presentation.TitleOf(design.Solution) is not null)
            return Of(design);
        var (names, bestNames) = (PartsOf(design), PartsOf(best));

        // The same units are built, so the difference is in when they run.
        if (names.ToHashSet().SetEquals(bestNames))
            return Difference(PathsIn(design), PathsIn(best)) ?? Of(design);
        var changes = names.Except(bestNames).Count() + bestNames.Except(names).Count();
        return Of(design).Length <= LongestToCompareByEye || changes >= names.Length
            ? Of(design)
            : Difference(names, bestNames) ?? Of(design);
    }

    /// <summary>The names in the default title. A parent is left out where a child's name holds it.</summary>
    public string[] PartsOf(Design design)
    {
        Part[] chosen = [.. ChosenIn(design).Select(design.Map.PartOf).Distinct().Where(design.IsOn)];
        var implied = chosen.Select(part => outcome.Labels.PlaceOf(part.First)).ToHashSet();
        return [.. chosen.Where(part => !implied.Contains(part)).Select(outcome.Labels.NameOf)];
    }

    /// <summary>A model without units is still told by its disjuncts.</summary>
    private static IEnumerable<Block> DefaultCounted(Superstructure structure)
    {
        var choices = structure.Blocks.Where(block => block.IsConditional && !block.IsHidden).ToArray();
        return (choices.Any(Design.IsUnit) ? choices.Where(Design.IsUnit) : choices).Select(node => node.Block);
    }

    private static string? Difference(string[] names, string[] bestNames)
    {
        string[] changes = [.. Change("with", [.. names.Except(bestNames)]), .. Change("without", [.. bestNames.Except(names)])];
        return changes.Length > 0 ? $"as 1, {string.Join("; ", changes)}" : null;
    }

    private static string[] Change(string word, string[] names) => names.Length > 0 ? [$"{word} {List(names)}"] : [];

    private static string List(string[] names) =>
        string.Join(names.Any(name => name.Contains(',', StringComparison.Ordinal)) ? " · " : ", ", names);

    private IEnumerable<BlockNode> ChosenIn(Design design) => design.Blocks.Where(node => counted.Contains(node.Block));

    private string[] PathsIn(Design design) => [.. ChosenIn(design).Select(node => node.Path)];
}
