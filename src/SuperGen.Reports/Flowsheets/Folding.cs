using SuperGen.Reports.Results;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Cuts a graph down to what can be laid out in seconds and read, starting with what no design uses.</summary>
internal static class Folding
{
    // Sharp splits of nine components just fit.
    private const int MostNodes = 200;
    private const int MostEdges = 400;

    // A design has few crossings, so it may be larger.
    private const int MostNodesInUse = 500;
    private const int MostEdgesInUse = 800;

    // A utility that could serve every unit would cover the drawing with lines.
    private const int MostStreamsAtOneState = 40;

    public static Graph Fit(Graph whole, IReadOnlyList<Highlight> designs)
    {
        var usedNodes = designs.SelectMany(design => design.Nodes.Keys).ToHashSet();
        var usedEdges = designs.SelectMany(design => design.Flows.Keys).ToHashSet();
        var hubs = whole.Edges.SelectMany(edge => (GraphNode[])[edge.From, edge.To]).CountBy(node => node)
            .Where(degree => degree.Key.Material is not null && degree.Value > MostStreamsAtOneState).Select(degree => degree.Key).ToHashSet();

        var families = whole.Nodes.Where(node => node.Material is null && !usedNodes.Contains(node))
            .GroupBy(node => Paths.FamilyOf(node.Parts[0].First)).OrderByDescending(family => family.Count());
        var graph = whole;
        foreach (var family in families.TakeWhile(_ => graph.Nodes.Count > MostNodes || graph.Edges.Count > MostEdges))
        {
            var dropped = family.ToHashSet();
            graph = WithoutLoneStates(graph.Part(node => !dropped.Contains(node), _ => true));
        }

        // Only where the units stay joined to something else: a fan of alternatives between two states is kept.
        var plain = graph.Part(_ => true, flow => usedEdges.Contains(flow) || !TouchesHub(flow));
        if (Joined(plain).IsSupersetOf(Joined(graph).Except(hubs)))
            graph = plain;

        if (graph.Nodes.Count > MostNodesInUse || graph.Edges.Count > MostEdgesInUse)
            return designs.Count > 1
                ? Fit(whole, [designs[0]]) with { Note = NoteOnBestAlone(whole) }
                : new([], [], []) { Note = NoteOnNothing(whole) };
        return graph with { Note = graph.Nodes.Count == 0 && whole.Nodes.Count > 0 ? NoteOnNothing(whole) : NoteOn(graph, whole) };

        bool TouchesHub(GraphFlow flow) => flow is GraphEdge edge && (hubs.Contains(edge.From) || hubs.Contains(edge.To));
    }

    private static HashSet<GraphNode> Joined(Graph graph) => [.. graph.Edges.SelectMany(edge => (GraphNode[])[edge.From, edge.To])];

    private static Graph WithoutLoneStates(Graph graph)
    {
        var joined = Joined(graph);
        return graph.Part(node => node.Material is null || joined.Contains(node), _ => true);
    }

    private static int UnitsIn(Graph graph) => graph.Nodes.Count(node => node.Material is null);

    private static string? NoteOn(Graph graph, Graph whole) =>
        UnitsIn(graph) < UnitsIn(whole) ? $"Drawn: {Format.Count(UnitsIn(graph))} of {Format.Count(UnitsIn(whole), "unit")}. The rest are off in every design here."
        : graph.Edges.Count < whole.Edges.Count ? $"Not drawn: {Format.Count(whole.Edges.Count - graph.Edges.Count, "unused stream")} of states that serve many units."
        : null;

    private static string NoteOnBestAlone(Graph whole) =>
        $"Of {Format.Count(UnitsIn(whole), "unit")}, only the best design's can be drawn together.";

    private static string NoteOnNothing(Graph whole) =>
        $"{Format.Count(UnitsIn(whole), "unit")} are too many to draw here. The DOT and Mermaid exports hold them all.";
}
