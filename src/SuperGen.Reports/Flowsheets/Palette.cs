namespace SuperGen.Reports.Flowsheets;

/// <summary>The colours of flowsheet.css, for the formats that have no style sheet.</summary>
internal static class Palette
{
    private const string Ink = "#1b2733";
    private const string Plain = "#5d6b79";
    private const string Accent = "#0b63b8";
    private const string Waste = "#7a5a43";
    private const string Utility = "#6b43a8";
    private const string White = "#ffffff";

    public static (string Fill, string Line, string Ink) Of(GraphNode node, Highlight highlight) => node.Shape switch
    {
        _ when highlight.HasDesign && !highlight.IsOn(node) => ("#f7f9fa", "#b4bec8", "#66737f"),
        NodeShape.Feed => ("#e3f4ea", "#17754a", Ink),
        NodeShape.Product => ("#fdf0d9", "#a8660b", Ink),
        NodeShape.Waste => ("#efe9e4", Waste, Ink),
        NodeShape.Utility => ("#f1ebfa", Utility, Ink),
        _ when !highlight.HasDesign => (node.Shape == NodeShape.State ? White : "#eef2f6", Plain, Ink),
        NodeShape.State => ("#e8f1fb", Accent, Ink),
        NodeShape.Equipment => ("#173f6b", "#173f6b", White),
        _ => (Accent, "#0b4f92", White),
    };

    public static string Of(GraphFlow flow, Highlight highlight) => flow switch
    {
        _ when highlight.HasDesign && !highlight.IsOn(flow) => "#ccd4db",
        GraphEdge { IsWaste: true } or GraphStub { Look: NodeShape.Waste } => Waste,
        GraphStub { Look: NodeShape.Utility } => Utility,
        _ => highlight.HasDesign ? Accent : Plain,
    };
}
