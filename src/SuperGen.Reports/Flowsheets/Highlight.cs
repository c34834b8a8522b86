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
            nodes[node] = CaptionOf(node, design.IsOn);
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

    public string IdleCaptionOf(GraphNode node) => CaptionOf(node, _ => false);

    /// <summary>What is on, except permanent units through which nothing flows.</summary>
    public Graph DesignIn(Graph graph)
    {
        var joined = edges.Keys.SelectMany(edge => (GraphNode[])[edge.From, edge.To]).ToHashSet();
        return graph.Part(node => IsOn(node) && (joined.Contains(node) || node.Blocks.Any(block => block.IsConditional)), IsOn);
    }

    /// <summary>Like radio buttons, where they fit; otherwise what is chosen, and out of how many.</summary>
    private static string Choices(IGrouping<string, bool>[] choices, string plural)
    {
        var buttons = string.Join(' ', choices.Select(choice => $"{(choice.Contains(true) ? '●' : '○')} {choice.Key}"));
        var count = Format.Count(choices.Length);
        if (buttons.Length <= LongestCaption || choices.Length == 1)
            return Format.Shorten(buttons, LongestCaption);
        return choices.Where(choice => choice.Contains(true)).ToArray() switch
        {
            [] => $"{count} {plural}",
            [var chosen] => $"{Format.Shorten(chosen.Key, LongestCaption - 8)} (of {count})",
            var chosen => $"{Format.Count(chosen.Length)} of {count} {plural}",
        };
    }

    private string CaptionOf(GraphNode node, Func<BlockNode, bool> isOn)
    {
        var options = Choices([.. node.Options.GroupBy(labels.Of, isOn)], "options");
        if (!node.NamesParent)
            return options;
        var parents = node.Blocks.GroupBy(block => labels.Of(block.Parent!), isOn).ToArray();
        var place = parents is [var only] ? Format.Shorten(only.Key, LongestCaption) : Choices(parents, "units");
        return options.Length == 0 ? $"in {place}" : $"in {place}: {options}";
    }
}
