using SuperGen.Reports.Results;

namespace SuperGen.Reports.Plants;

internal enum CourseKind
{
    Load,
    Level,
    Trade,
}

/// <summary>How one quantity of a design runs through the periods.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Name">Of the unit or material.</param>
/// <param name="What">As in "load" or "bought".</param>
/// <param name="Measure">Its unit of measure.</param>
/// <param name="Values">One for each period.</param>
/// <param name="Limit">The unit's size, where that is in the same measure.</param>
internal sealed record Course(CourseKind Kind, string Name, string What, string? Measure, double[] Values, double? Limit = null)
{
    private bool IsAlwaysZero => Values.All(value => Math.Abs(value) < Format.Noise);

    /// <summary>The loads, levels and trades that are not always 0.</summary>
    public static IReadOnlyList<Course> In(Design design, Labels labels)
    {
        if (!design.Map.Periods.AreSeveral)
            return [];
        var units = design.Units.SelectMany(unit => Of(unit, design, labels));
        var trades = design.Trades.Where(trade => trade.Amount.ByPeriod is not null).Select(trade => Of(trade, labels));
        return [.. units.Concat(trades).Where(course => !course.IsAlwaysZero).OrderBy(course => course.Kind)];
    }

    /// <summary>The expressions of a unit's load or level: those that it gives, or a variable of that name in each period.</summary>
    public static Expr[]? ExpressionsOf(Part unit, CourseKind kind, PlantMap map)
    {
        if (GivenBy(unit, kind) is { } given)
            return given;
        Expr[] named = [.. VariablesOf(unit, kind, map).Select(variable => variable.Value)];
        return named.Length == map.Periods.Count ? named : null;
    }

    private static Expr[]? GivenBy(Part unit, CourseKind kind) => kind == CourseKind.Load ? unit.Facts?.Loads : unit.Facts?.Levels;

    private static IEnumerable<VariableNode> VariablesOf(Part unit, CourseKind kind, PlantMap map) =>
        unit.Blocks.SelectMany(block => map.Variables[block]).Where(variable => Paths.MemberOf(variable) == kind.ToString());

    private static Course Of(Trade trade, Labels labels) =>
        new(CourseKind.Trade, labels.NameOf(trade), trade.Verb, trade.Material.Measure, trade.Amount.ByPeriod!);

    private static List<Course> Of(Part unit, Design design, Labels labels)
    {
        var (name, size) = (labels.NameOf(unit), Sizes.Of(unit, design));
        List<Course> courses = [];
        foreach (var kind in (CourseKind[])[CourseKind.Load, CourseKind.Level])
        {
            if (ExpressionsOf(unit, kind, design.Map) is not { } expressions)
                continue;
            var sizeFits = GivenBy(unit, kind) is not null && size is { Intake: null };
            var measure = sizeFits ? size!.Measure : VariablesOf(unit, kind, design.Map).FirstOrDefault()?.Measure;
            double[] values = [.. expressions.Select(value => design.Solution[value])];
            courses.Add(new(kind, name, kind.ToString().ToLowerInvariant(), measure, values, sizeFits ? size!.Value : null));
        }

        // A link that is always there and costs nothing only repeats a trade.
        if (courses.Count == 0 && unit.IsChoice && Sizes.MainInlet(unit, design) is { } inlet && design[inlet].ByPeriod is { } intake)
            courses.Add(new(CourseKind.Load, name, $"intake of {labels.Of(inlet.Material)}", inlet.Material.Measure, intake));
        return courses;
    }
}
