using SuperGen.Reports.Flowsheets;
using SuperGen.Reports.Results;

namespace SuperGen.Reports;

/// <summary>
/// A picture of a superstructure: its states, its blocks with ports, and the streams between them. A model without
/// ports is drawn as the tree of its blocks.
/// </summary>
public sealed class Flowsheet
{
    internal static readonly string[] Extensions = [".svg", ".dot", ".gv", ".mmd"];

    private readonly Graph graph;
    private readonly Highlight highlight;
    private readonly string title;

    /// <summary>The superstructure alone, as in <c>new Flowsheet(model.Build().Structure)</c>.</summary>
    public Flowsheet(Superstructure structure)
        : this(structure ?? throw new ArgumentNullException(nameof(structure)), null, designOnly: false, new(structure, new()))
    {
    }

    /// <summary>The superstructure, with the solution's design (if it has one) highlighted and its flows on the streams.</summary>
    /// <param name="solution">The design to show.</param>
    /// <param name="designOnly">Leaves out what is off.</param>
    public Flowsheet(Solution solution, bool designOnly = false)
        : this((solution ?? throw new ArgumentNullException(nameof(solution))).Structure, solution, designOnly, new(solution.Structure, new()))
    {
    }

    internal Flowsheet(Superstructure structure, Solution? solution, bool designOnly, Labels labels)
    {
        var whole = new GraphBuilder(labels).Graph;
        highlight = new(whole, solution is { HasDesign: true } ? new(solution, structure) : null, labels);
        graph = designOnly && highlight.HasDesign ? highlight.DesignIn(whole) : whole;
        title = $"Flowsheet of {labels.Of(structure.Blocks[0])}";
    }

    /// <summary>A finished drawing. Beyond about 200 nodes it leaves out units that are off, and says so.</summary>
    public string ToSvg() => SvgWriter.Document(Layout.Of(Folding.Fit(graph, [highlight]), [highlight]), highlight, title);

    /// <summary>The whole graph, for Graphviz to lay out.</summary>
    public string ToDot() => DotWriter.Write(graph, highlight);

    /// <summary>The whole graph, for Mermaid to lay out.</summary>
    public string ToMermaid() => MermaidWriter.Write(graph, highlight);

    /// <summary>Writes a file, whole or not at all, in the format of its ending: .svg, .dot (or .gv) or .mmd.</summary>
    /// <exception cref="ArgumentException">The path has another ending.</exception>
    public void Save(string path) => OutputFile.WriteText(path, Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".svg" => ToSvg(),
        ".dot" or ".gv" => ToDot(),
        ".mmd" => ToMermaid(),
        _ => throw new ArgumentException($"'{path}' must end in .svg, .dot, .gv or .mmd.", nameof(path)),
    });
}
