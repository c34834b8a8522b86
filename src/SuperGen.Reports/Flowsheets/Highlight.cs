using SuperGen.Reports.Results;

namespace SuperGen.Reports.Flowsheets;

/// <summary>What one design changes in a drawing: what is on, the flows, and the units' captions.</summary>
internal sealed class Highlight
{
    private const int LongestCaption = 28;

    private readonly Labels labels;
    private readonly Dictionary<GraphNode, string> nodes = [];
    private readonly Dictionary<GraphEdge, string> edges = [];

    public Highlight(Graph graph, Design? design, Labels labels)
    {
        this.labels = labels;
        HasDesign = design is not null;
        if (design is null)
            return;

        foreach (var node in graph.Nodes.Where(node => node.Blocks.Any(design.IsOn)))
            nodes[node] = CaptionOf(node, design.IsOn, ", ");
        foreach (var edge in graph.Edges)
        {
            var flow = edge.Ports.Where(port => design.IsOn(port.Owner)).Sum(port => design.Solution[port.Flow]);
            if (edge.IsStream ? Math.Abs(flow) < Format.Noise : !IsOn(edge.To))
                continue;
            edges[edge] = edge.IsStream ? Format.Brief(flow) : "";
            nodes.TryAdd(edge.From, "");
            nodes.TryAdd(edge.To, "");
        }
    }

    public bool HasDesign { get; }

    /// <summary>The nodes that are on, with their captions.</summary>
    public IReadOnlyDictionary<GraphNode, string> Nodes => nodes;

    /// <summary>The edges that are on, with their flows.</summary>
    public IReadOnlyDictionary<GraphEdge, string> Edges => edges;

    public bool IsOn(GraphNode node) => nodes.ContainsKey(node);

    public bool IsOn(GraphEdge edge) => edges.ContainsKey(edge);

    public string FlowOf(GraphEdge edge) => edges.GetValueOrDefault(edge, "");

    public string CaptionOf(GraphNode node) => nodes.GetValueOrDefault(node) ?? IdleCaptionOf(node);

    /// <summary>While a unit is off, its caption tells all that it could be.</summary>
    public string IdleCaptionOf(GraphNode node) => CaptionOf(node, _ => true, " | ");

    public Graph DesignIn(Graph graph) => graph.Part(IsOn, IsOn);

    private string CaptionOf(GraphNode node, Func<BlockNode, bool> includes, string separator)
    {
        var parents = List(node.NamesParent ? node.Blocks.Where(includes).Select(block => block.Parent!) : [], separator, "units");
        var options = List(node.Options.Where(includes), separator, "options");
        return parents.Length == 0 ? options : Format.Shorten(options.Length == 0 ? $"in {parents}" : $"in {parents}: {options}", LongestCaption);
    }

    private string List(IEnumerable<BlockNode> blocks, string separator, string plural)
    {
        string[] names = [.. blocks.Select(labels.Of).Distinct()];
        var list = string.Join(separator, names);
        return names.Length > 1 && list.Length > LongestCaption - 8 ? $"{Format.Count(names.Length)} {plural}" : Format.Shorten(list, LongestCaption);
    }
}
