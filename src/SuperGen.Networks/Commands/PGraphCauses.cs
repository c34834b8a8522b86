using SuperGen.Networks.PGraph;

namespace SuperGen.Networks.Commands;

/// <summary>Points each cause at the line of the P-graph file that declares its unit or material.</summary>
internal sealed class PGraphCauses(string path, PGraphProblem problem)
{
    public Explanation Reword(Explanation explanation)
    {
        var causes = explanation.Causes.Select(cause => cause with { File = path, Line = LineOf(cause) });
        return new(explanation.Status, [.. causes], explanation.IsMinimal);
    }

    private int LineOf(Cause cause)
    {
        var unit = problem.Units.Values.FirstOrDefault(unit => IsOf(nameof(PGraphModel.Units), unit.Name));
        var material = problem.Materials.Values.FirstOrDefault(material =>
            IsOf(nameof(PGraphModel.Materials), material.Name) || IsOf(nameof(PGraphModel.Surplus), material.Name));
        return unit?.Line ?? material?.Line ?? 0;

        bool IsOf(string holder, string name) => cause.Path.StartsWith($"{holder}[{name}]", StringComparison.Ordinal);
    }
}
