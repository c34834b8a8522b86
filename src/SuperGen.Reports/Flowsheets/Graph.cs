namespace SuperGen.Reports.Flowsheets;

/// <summary>What is drawn. A part of a graph keeps the ids of the whole.</summary>
internal sealed record Graph(IReadOnlyList<GraphNode> Nodes, IReadOnlyList<GraphEdge> Edges)
{
    /// <summary>What was left out, for the reader.</summary>
    public string? Note { get; init; }

    public Graph Part(Func<GraphNode, bool> keepsNode, Func<GraphEdge, bool> keepsEdge) =>
        new([.. Nodes.Where(keepsNode)], [.. Edges.Where(edge => keepsEdge(edge) && keepsNode(edge.From) && keepsNode(edge.To))]);
}

internal enum NodeShape
{
    State,
    Feed,
    Product,
    Task,
    Equipment,
    Block,
}

/// <summary>A state or a unit. One task that several pieces of equipment can do is one node with several blocks.</summary>
internal sealed class GraphNode(int id, NodeShape shape, string label)
{
    public int Id => id;

    public NodeShape Shape => shape;

    public string Label => label;

    public StateNode? State { get; init; }

    public List<BlockNode> Blocks { get; } = [];

    /// <summary>The alternatives inside it that have no ports, and so no node, of their own.</summary>
    public List<BlockNode> Options { get; } = [];

    /// <summary>Whether its caption names the block that holds it.</summary>
    public bool NamesParent { get; init; }

    public string Paths => State?.Path ?? string.Join(", ", Blocks.Select(block => block.Path));
}

/// <summary>A stream; or, without ports, the line from a block to a block inside it.</summary>
internal sealed class GraphEdge(int id, GraphNode from, GraphNode to)
{
    public int Id => id;

    public GraphNode From => from;

    public GraphNode To => to;

    public List<PortNode> Ports { get; } = [];

    public bool IsStream => Ports.Count > 0;
}
