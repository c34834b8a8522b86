using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Where Msagl puts each node and edge, with room for the captions and flows of all the given designs.</summary>
internal sealed class Layout
{
    /// <summary>About the width that a page gives a drawing.</summary>
    public const double PageWidth = 1200;

    private const double ArrowLength = 8;

    private const int MostEdgesToRoute = 64;

    // Msagl keeps scratch state in static fields.
    private static readonly Lock Gate = new();

    private readonly Dictionary<GraphNode, NodeFigure> figures;
    private readonly Dictionary<GraphNode, Node> nodes;
    private readonly Dictionary<GraphEdge, Edge> edges = [];

    private Layout(Graph graph, IReadOnlyList<Highlight> designs, bool leftToRight, double stageGap = 38)
    {
        Graph = graph;
        var geometry = new GeometryGraph { Margins = 12 };
        var stubs = graph.Stubs.ToLookup(stub => stub.Owner);
        figures = graph.Nodes.ToDictionary(node => node, node => new NodeFigure(node, [.. stubs[node]], designs, leftToRight));
        nodes = graph.Nodes.ToDictionary(node => node, node => new Node(figures[node].Room()) { UserData = figures[node] });
        foreach (var node in graph.Nodes)
            geometry.Nodes.Add(nodes[node]);

        // A lane for each of hundreds of long streams would spread the nodes too thin to read. Those that no design
        // uses are left out of the layout, and then run behind the nodes.
        var stages = new Stages(graph);
        var behind = graph.Edges.Where(edge =>
            graph.Edges.Count > MostEdgesToRoute && stages.SkipsAStage(edge) && !designs.Any(design => design.IsOn(edge))).ToArray();
        foreach (var edge in graph.Edges.Except(behind))
            geometry.Edges.Add(edges[edge] = Connect(edge, stages.IsRecycle(edge), designs));
        if (graph.Nodes.Count == 0)
            return;

        var settings = new SugiyamaLayoutSettings
        {
            Transformation = leftToRight ? PlaneTransformation.Rotation(Math.PI / 2) : PlaneTransformation.UnitTransformation,
            NodeSeparation = behind.Length > 0 ? 10 : 14,
            LayerSeparation = behind.Length > 0 ? 0.63 * stageGap : stageGap,
            BrandesThreshold = 2000,
            MinNodeHeight = 4,
            MinNodeWidth = 4,
        };
        lock (Gate)
            new LayeredLayout(geometry, settings).Run();
        PutFirstProductFirst(geometry, leftToRight);
        foreach (var node in graph.Nodes)
            figures[node].Centre = nodes[node].Center;
        Edge[] moved = [.. edges.Where(edge => figures[edge.Key.From].HasStubs || figures[edge.Key.To].HasStubs).Select(edge => edge.Value)];
        foreach (var line in moved)
            AimAtBoxes(line);
        FlowLabels.Follow(moved, geometry);
        foreach (var edge in behind)
            geometry.Edges.Add(edges[edge] = Sweep(edge, leftToRight));
        geometry.UpdateBoundingBox();
        Bounds = geometry.BoundingBox;
    }

    public Graph Graph { get; }

    /// <summary>In Msagl's coordinates, where y points up.</summary>
    public Rectangle Bounds { get; } = new(0, 0, 0, 0);

    public NodeFigure this[GraphNode node] => figures[node];

    public Edge this[GraphEdge edge] => edges[edge];

    /// <summary>Left to right, as flowsheets are read, unless top to bottom fits a page much better.</summary>
    public static Layout Of(Graph graph, IReadOnlyList<Highlight> designs)
    {
        var across = new Layout(graph, designs, leftToRight: true);

        // Between a few tall stages the streams run steeply and crowd each other.
        if (across.Bounds is { Width: < PageWidth / 2, Height: > PageWidth / 3 })
            return new(graph, designs, leftToRight: true, stageGap: 120);
        if (across.Bounds.Width <= 1.35 * PageWidth)
            return across;
        var down = new Layout(graph, designs, leftToRight: false);
        return down.Bounds.Width < 0.8 * across.Bounds.Width ? down : across;
    }

    /// <summary>Msagl ends a line at the room that a node takes, which holds its stubs too.</summary>
    private static void AimAtBoxes(Edge line)
    {
        var (source, target) = ((NodeFigure)line.Source.UserData, (NodeFigure)line.Target.UserData);
        if (line.UnderlyingPolyline is not { } route)
            return;
        route.HeadSite.Point = source.Box.Center;
        route.LastSite.Point = target.Box.Center;
        Arrowheads.TrimSplineAndCalculateArrowheads(line.EdgeGeometry, source.Outline(), target.Outline(), route.CreateCurve(), true);
    }

    /// <summary>A layout is as good as its mirror image, and readers expect the products in the order of the model.</summary>
    private void PutFirstProductFirst(GeometryGraph geometry, bool leftToRight)
    {
        Point[] products = [.. Graph.Nodes.Where(node => node.Shape == NodeShape.Product).Select(node => nodes[node].Center)];
        if (products is [var first, .., var last] && (leftToRight ? first.Y < last.Y : first.X > last.X))
            geometry.Transform(leftToRight ? new(1, 0, 0, 0, -1, 0) : new PlaneTransformation(-1, 0, 0, 0, 1, 0));
    }

    private Edge Connect(GraphEdge edge, bool isRecycle, IReadOnlyList<Highlight> designs)
    {
        var line = isRecycle ? new Edge(nodes[edge.To], nodes[edge.From]) : new Edge(nodes[edge.From], nodes[edge.To]);
        var arrow = edge.IsStream ? new Arrowhead { Length = ArrowLength } : null;
        (line.EdgeGeometry.SourceArrowhead, line.EdgeGeometry.TargetArrowhead) = isRecycle ? (arrow, null) : ((Arrowhead?)null, arrow);

        // The best design's streams are kept short and straight.
        line.Weight = designs[0].IsOn(edge) ? 4 : 1;
        var flowWidth = designs.Max(design => Lettering.WidthOf(design.WidestFlowOf(edge), Lettering.FlowSize));
        if (flowWidth > 0)
            line.Label = new Label(flowWidth + 2, Lettering.FlowSize + 2, line);
        return line;
    }

    private Edge Sweep(GraphEdge edge, bool leftToRight)
    {
        var (from, to) = (figures[edge.From].Box, figures[edge.To].Box);
        var ahead = leftToRight ? new Point(1, 0) : new Point(0, -1);
        var start = from.Center + ahead * (leftToRight ? from.Width : from.Height) / 2;
        var tip = to.Center - ahead * (leftToRight ? to.Width : to.Height) / 2;
        var end = tip - ahead * ArrowLength;
        var bend = ahead * Math.Abs((end - start) * ahead) / 3;
        var line = new Edge(nodes[edge.From], nodes[edge.To]) { Curve = new CubicBezierSegment(start, start + bend, end - bend, end) };
        line.EdgeGeometry.TargetArrowhead = new() { TipPosition = tip };
        return line;
    }
}
