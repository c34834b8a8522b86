using SuperGen.Tables;

namespace SuperGen.Networks.PGraph;

/// <summary>Reads a P-graph file of either format.</summary>
internal static class PGraphFile
{
    private static readonly string[] Extensions = [".in", ".pgsx", ".out"];

    public static bool IsOne(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) && !Directory.Exists(path);

    /// <exception cref="TableException">The text has mistakes.</exception>
    public static PGraphProblem Parse(string file, string text)
    {
        var source = new PGraphSource(file);
        if (text.AsSpan().TrimStart().StartsWith('<'))
            new XmlFormat(source, Xml.Parse(source, text.TrimStart())).Read();
        else
            new TextFormat(source).Read(text);
        source.ThrowIfWrong();
        CheckStructure(source);
        source.ThrowIfWrong();
        return source.Problem;
    }

    /// <summary>
    /// P-graph theory drops two kinds of unit that its balances would allow, and no source says which its solver follows.
    /// </summary>
    private static void CheckStructure(PGraphSource source)
    {
        var problem = source.Problem;
        if (problem.Units.Count == 0)
            throw source.Fatal(0, "The file has no operating unit.");
        if (problem.Materials.Values.All(material => material.Type != MaterialType.Product))
            throw source.Fatal(0, "No material is a product. Give one that type.");

        var useful = UnitsThatLeadToProducts(problem);
        foreach (var unit in problem.Units.Values)
        {
            var subject = $"Unit {Names.Quote(unit.Name)}";
            if (unit.Inputs.Count + unit.Outputs.Count == 0)
            {
                source.Error(unit.Line, $"{subject} has no inputs and no outputs. Give it its rates, or remove it.");
            }
            else if (unit.Outputs.Keys.FirstOrDefault(name => problem.Materials[name].Type == MaterialType.Raw) is { } raw)
            {
                source.Error(unit.Line, $"{subject} makes the raw material {Names.Quote(raw)}, and it is not settled whether P-graph "
                    + "would use such a unit. Remove it, or make the material an intermediate that another unit buys in.");
            }
            else if (!useful.Contains(unit.Name))
            {
                source.Error(unit.Line, $"{subject} leads to no product, and it is not settled whether P-graph would use such a unit. "
                    + "Remove it, or let it make a product.");
            }
        }
    }

    private static HashSet<string> UnitsThatLeadToProducts(PGraphProblem problem)
    {
        var makers = problem.Units.Values.SelectMany(unit => unit.Outputs.Keys, (unit, made) => (unit, made))
            .ToLookup(pair => pair.made, pair => pair.unit);
        var needed = problem.Materials.Values.Where(material => material.Type == MaterialType.Product).Select(product => product.Name)
            .ToHashSet();
        var open = new Stack<string>(needed);
        var useful = new HashSet<string>();
        while (open.TryPop(out var material))
        {
            var newlyUseful = makers[material].Where(unit => useful.Add(unit.Name));
            foreach (var input in newlyUseful.SelectMany(unit => unit.Inputs.Keys).Where(needed.Add))
                open.Push(input);
        }

        return useful;
    }
}
