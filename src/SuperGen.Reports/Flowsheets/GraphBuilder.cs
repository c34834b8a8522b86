using SuperGen.Reports.Results;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Turns a superstructure into a graph of its states and its blocks with ports; or, if it has no ports, of its blocks.</summary>
internal sealed class GraphBuilder
{
    private readonly Superstructure structure;
    private readonly Labels labels;
    private readonly List<GraphNode> nodes = [];
    private readonly List<GraphEdge> edges = [];
    private readonly Dictionary<BlockNode, GraphNode> units = [];

    public GraphBuilder(Superstructure structure, Labels labels)
    {
        (this.structure, this.labels) = (structure, labels);
        if (structure.Ports.Count > 0)
            AddFlowsheet();
        else if (structure.Blocks.Count > 1)
            AddTree();
        Graph = new(nodes, edges);
    }

    public Graph Graph { get; }

    /// <summary>The choices that no node shows, such as heat matches.</summary>
    public List<BlockNode> Undrawn { get; } = [];

    private static NodeShape ShapeOf(BlockNode block) => block.Kind switch
    {
        BlockKind.Task => NodeShape.Task,
        BlockKind.Equipment => NodeShape.Equipment,
        _ => NodeShape.Block,
    };

    private static NodeShape ShapeOf(StateNode state) => state.State.Kind switch
    {
        StateKind.Feed => NodeShape.Feed,
        StateKind.Product => NodeShape.Product,
        _ => NodeShape.State,
    };

    private static IEnumerable<BlockNode> AncestorsOf(BlockNode block)
    {
        for (var ancestor = block.Parent; ancestor?.Parent is not null; ancestor = ancestor.Parent)
            yield return ancestor;
    }

    private void AddTree()
    {
        foreach (var block in structure.Blocks)
        {
            units[block] = Add(new(nodes.Count, ShapeOf(block), labels.Of(block)) { Blocks = { block } });
            if (block.Parent is { } parent)
                edges.Add(new(edges.Count, units[parent], units[block]));
        }
    }

    private void AddFlowsheet()
    {
        var states = structure.States.ToDictionary(state => state, state => Add(new(nodes.Count, ShapeOf(state), labels.Of(state)) { State = state }));
        var streams = new Dictionary<(GraphNode Unit, string Port), GraphEdge>();
        var sharedTasks = new Dictionary<string, GraphNode>();
        foreach (var ports in structure.Ports.GroupBy(port => port.Owner))
        {
            var block = ports.Key;
            var signature = string.Join('\n', [labels.Of(block), .. ports.Select(port => $"{Labels.OwnPart(port.Path, block)} {port.IsInlet} {port.State.Path}")]);
            var shares = block is { Kind: BlockKind.Task, Parent.Kind: BlockKind.Equipment };
            if (!shares || !sharedTasks.TryGetValue(signature, out var unit))
                unit = Add(new(nodes.Count, ShapeOf(block), labels.Of(block)) { NamesParent = block.Parent?.Parent is not null });
            if (shares)
                sharedTasks[signature] = unit;
            (units[block] = unit).Blocks.Add(block);

            foreach (var port in ports)
            {
                var key = (unit, Labels.OwnPart(port.Path, block));
                if (!streams.TryGetValue(key, out var edge))
                    edges.Add(streams[key] = edge = port.IsInlet ? new(edges.Count, states[port.State], unit) : new(edges.Count, unit, states[port.State]));
                edge.Ports.Add(port);
            }
        }

        PlaceChoices();
    }

    private void PlaceChoices()
    {
        var holders = units.Keys.SelectMany(AncestorsOf).ToHashSet();
        foreach (var block in structure.Blocks.Where(block => block.IsConditional && !units.ContainsKey(block) && !holders.Contains(block)))
        {
            if (AncestorsOf(block).FirstOrDefault(units.ContainsKey) is not { } host)
                Undrawn.Add(block);
            else if (Design.IsUnit(block) || block.Parent == host)
                units[host].Options.Add(block);
        }
    }

    private GraphNode Add(GraphNode node)
    {
        nodes.Add(node);
        return node;
    }
}
