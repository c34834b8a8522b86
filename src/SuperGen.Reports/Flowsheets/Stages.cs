namespace SuperGen.Reports.Flowsheets;

/// <summary>The order of a graph as seen from its feeds. Left to itself, a layout might turn the main line round.</summary>
internal sealed class Stages
{
    private readonly HashSet<GraphEdge> recycles = [];
    private readonly Dictionary<GraphNode, int> stages = [];

    public Stages(Graph graph)
    {
        var outgoing = graph.Edges.ToLookup(edge => edge.From);
        HashSet<GraphNode> upstream = [];
        Stack<GraphNode> inOrder = [];
        var fed = graph.Edges.Select(edge => edge.To).ToHashSet();

        // A feed that something returns to goes first, so that the return is the recycle.
        var feeds = graph.Nodes.Where(node => node.Shape == NodeShape.Feed).OrderByDescending(fed.Contains);
        foreach (var start in feeds.Concat(graph.Nodes.OrderBy(fed.Contains)))
            Visit(start);
        foreach (var edge in inOrder.SelectMany(node => outgoing[node]).Where(edge => !IsRecycle(edge)))
            stages[edge.To] = Math.Max(stages[edge.To], stages[edge.From] + 1);

        void Visit(GraphNode node)
        {
            if (!stages.TryAdd(node, 0))
                return;
            upstream.Add(node);
            foreach (var edge in outgoing[node])
            {
                if (upstream.Contains(edge.To))
                    recycles.Add(edge);
                Visit(edge.To);
            }

            upstream.Remove(node);
            inOrder.Push(node);
        }
    }

    public bool IsRecycle(GraphEdge edge) => recycles.Contains(edge);

    public bool SkipsAStage(GraphEdge edge) => stages[edge.To] - stages[edge.From] > 1;
}
