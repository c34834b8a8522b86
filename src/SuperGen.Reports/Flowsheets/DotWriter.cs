using System.Text;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Flowsheets;

/// <summary>A graph in Graphviz's language.</summary>
internal static class DotWriter
{
    public static string Write(Graph graph, Highlight highlight)
    {
        var dot = new StringBuilder("""
            digraph flowsheet {
              rankdir=LR;
              node [fontname="Arial", fontsize=12, shape=box, height=0.4, width=0.4];
              edge [fontname="Arial", fontsize=10];

            """);
        foreach (var node in graph.Nodes)
        {
            var (fill, line, ink) = Palette.Of(node, highlight);
            var caption = highlight.CaptionOf(node) is { Length: > 0 } text ? $"\\n{Escape(text)}" : "";
            var shape = node.State is not null ? "shape=ellipse, style=filled" : node.Shape == NodeShape.Equipment ? "style=filled" : "style=\"filled,rounded\"";
            Line($"{NameOf(node)} [label=\"{Escape(node.Label)}{caption}\", {shape}, fillcolor=\"{fill}\", color=\"{line}\", fontcolor=\"{ink}\"]");
        }

        foreach (var edge in graph.Edges)
        {
            var flow = highlight.FlowOf(edge) is { Length: > 0 } text ? $", label=\"{text}\"" : "";
            var look = $"{(highlight.IsOn(edge) ? ", penwidth=2" : "")}{(edge.IsStream ? "" : ", arrowhead=none")}";
            Line($"{NameOf(edge.From)} -> {NameOf(edge.To)} [color=\"{Palette.Of(edge, highlight)}\"{look}{flow}]");
        }

        return dot.Append("}\n").ToString();

        void Line(string statement) => dot.Append("  ").Append(statement).Append(";\n");
    }

    private static string NameOf(GraphNode node) => $"n{Format.Count(node.Id)}";

    /// <summary>Graphviz reads backslash codes and HTML entities even in a plain label.</summary>
    private static string Escape(string text) =>
        new StringBuilder(Format.Printable(text)).Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("&", "&amp;").ToString();
}
