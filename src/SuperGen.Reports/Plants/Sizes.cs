using SuperGen.Reports.Results;

namespace SuperGen.Reports.Plants;

/// <summary>How large a unit is in one design.</summary>
/// <param name="Value">The size.</param>
/// <param name="Measure">Its unit of measure.</param>
/// <param name="Intake">For a unit with no size of its own, the material whose largest flow stands in for one.</param>
internal sealed record Size(double Value, string? Measure, Material? Intake = null);

/// <summary>Reads sizes: from what the model says, or failing that from what its members suggest.</summary>
internal static class Sizes
{
    public static Size? Of(Part unit, Design design) => Given(unit, design) ?? OfIntake(unit, design);

    /// <summary>The inlet with the largest flow; a utility only if there is no other.</summary>
    public static Transfer? MainInlet(Part unit, Design design) => unit.Streams
        .Where(stream => stream.IsInlet)
        .OrderBy(stream => stream.Material.IsUtility)
        .ThenByDescending(stream => design[stream].Peak)
        .FirstOrDefault();

    private static Size? Given(Part unit, Design design)
    {
        var (map, solution) = (design.Map, design.Solution);
        var owners = unit.Deciders.Where(design.IsOn).ToArray();
        Quantity[] given = [.. owners.Select(owner => map.FactsOf(owner)?.SizeGiven).OfType<Quantity>()];
        if (given.Length > 0)
            return new(given.Max(size => size.Read(solution)), given[0].Measure);

        var variables = owners.SelectMany(owner => map.Variables[owner]).ToArray();
        var sizes = variables.Any(variable => variable.IsSize)
            ? variables.Where(variable => variable.IsSize)
            : variables.Where(IsNamedAsSize);
        if (sizes.GroupBy(Paths.MemberOf).FirstOrDefault() is { } member)
            return new(member.Max(variable => solution[variable.Value]), member.First().Measure);

        // The price of a unit is a function of its size.
        var inputs = owners.SelectMany(owner => map.Curves[owner])
            .Where(CapitalCosts.IsNamedAsCapital)
            .Select(curve => ((Piecewise)curve.Block).Input);
        return inputs.ToArray() is [var first, ..] all && all.Length == owners.Length
            ? new(all.Max(input => solution[input]), MeasureOf(first, unit, variables))
            : null;
    }

    private static Size? OfIntake(Part unit, Design design) =>
        MainInlet(unit, design) is { } inlet ? new(design[inlet].Peak, inlet.Material.Measure, inlet.Material) : null;

    private static bool IsNamedAsSize(VariableNode variable) => Paths.OwnPart(variable.Path, variable.Owner) is "Size" or "Capacity";

    private static string? MeasureOf(Expr input, Part unit, VariableNode[] variables) =>
        variables.FirstOrDefault(variable => ReferenceEquals(variable.Value, input))?.Measure
        ?? unit.Streams.SelectMany(stream => stream.Ports).FirstOrDefault(port => ReferenceEquals(port.Flow, input))?.Measure;
}
