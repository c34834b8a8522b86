using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SuperGen.Reports.Tests.Commands;
using SuperGen.Reports.Tests.Models;

namespace SuperGen.Reports.Tests.Flowsheets;

public class FlowsheetTests
{
    private static readonly string[] PrintedNames = [.. Routes.AwkwardNames.Select(name => name.Replace('\a', '\uFFFD').Replace('\u001b', '\uFFFD'))];

    [Fact]
    public void The_design_is_highlighted_with_its_flows()
    {
        var svg = XDocument.Parse(new Flowsheet(new Plant().Solve()).ToSvg());

        Assert.Equal(["A", "B", "C", "Cheap", "Efficient", "Finish"], Nodes(svg).Select(TextOf));
        Assert.Equal(["A", "B", "C", "Cheap", "Finish"], Nodes(svg, "on").Select(TextOf));
        Assert.Equal(["13.55", "11.11", "11.11", "10"], WithClass(svg, "flow").Select(flow => flow.Value));
    }

    [Fact]
    public void Nested_choices_are_captions()
    {
        var solution = new Works().Solve();

        string[] Units(Flowsheet flowsheet) => [.. Nodes(XDocument.Parse(flowsheet.ToSvg())).Skip(4).Select(TextOf).Order(StringComparer.Ordinal)];

        Assert.Equal(["Column: ○ Vacuum ● Steam", "Compress: ○ Small ● Large", "React: in ● Old ○ New"], Units(new(solution)));
        Assert.Equal(["Column: ○ Vacuum ○ Steam", "Compress: ○ Small ○ Large", "React: in ○ Old ○ New"], Units(new(solution.Structure)));
    }

    [Fact]
    public void Products_stand_in_the_order_of_the_model()
    {
        var products = Nodes(XDocument.Parse(new Flowsheet(new Separation(3).Solve()).ToSvg()), "product");

        Assert.Equal(["A", "B", "C"], products.OrderBy(node => BoxOf(node).Y).Select(TextOf));
    }

    [Fact]
    public void A_recycle_does_not_turn_the_main_line_round()
    {
        var nodes = Nodes(XDocument.Parse(new Flowsheet(new Works().Solve()).ToSvg()));

        Assert.Equal(
            ["Gas", "Compress", "Pressed", "React", "Crude", "Column", "Pure"], nodes.OrderBy(node => BoxOf(node).X).Select(node => TextOf(node).Split(':')[0]));
    }

    [Fact]
    public void A_model_without_states_is_the_tree_of_its_blocks()
    {
        var svg = XDocument.Parse(new Flowsheet(new Sites().Solve()).ToSvg());

        Assert.Equal(["Sites", "Near", "Far"], Nodes(svg).Select(TextOf));
        Assert.Equal(["Sites", "Far"], Nodes(svg, "on").Select(TextOf));
        Assert.Contains("There is nothing to draw.", new Flowsheet(new Growth(1).Solve()).ToSvg());
    }

    [Fact]
    public void Eight_components_are_drawn_whole_and_no_nodes_overlap()
    {
        var solution = new Separation(8).Solve();

        var boxes = Nodes(XDocument.Parse(new Flowsheet(solution).ToSvg())).Select(BoxOf).ToArray();

        Assert.Equal(84 + 36, boxes.Length);
        Assert.All(boxes, box => Assert.Single(boxes, box.IntersectsWith));
        Assert.Equal(7 + 15, Nodes(XDocument.Parse(new Flowsheet(solution, designOnly: true).ToSvg())).Count());
    }

    [Fact]
    public void A_large_superstructure_is_folded_to_its_design_in_svg_alone()
    {
        var flowsheet = new Flowsheet(new Separation(12).Solve());

        var svg = XDocument.Parse(flowsheet.ToSvg());

        Assert.Equal(11, Nodes(svg, "task").Count());
        Assert.StartsWith("Drawn: 11 of 286 units.", Assert.Single(WithClass(svg, "remark")).Value);
        Assert.Equal(3 * 286, Regex.Count(flowsheet.ToDot(), " -> "));
    }

    [Fact]
    public void A_design_too_large_to_lay_out_says_so() =>
        Assert.Contains("600 units are too many to draw here.", new Flowsheet(new Chain(600).Solve()).ToSvg());

    [Fact]
    public void Names_stay_text_in_svg() => Assert.Equal(
        PrintedNames, Nodes(XDocument.Parse(new Flowsheet(new Routes(Routes.AwkwardNames).Solve()).ToSvg()), "task").Select(TextOf));

    [SkippableFact]
    public void Graphviz_reads_the_dot_and_shows_the_names()
    {
        var program = Programs.Find("dot");
        Skip.If(program is null, "Graphviz is not installed.");
        using var folder = new ScratchFolder();
        new Flowsheet(new Routes([.. Routes.AwkwardNames, "a&lt;b"]).Solve()).Save(folder["a.dot"]);

        using var dot = System.Diagnostics.Process.Start(new ProcessStartInfo(program, ["-Tsvg", folder["a.dot"], "-o", folder["a.svg"]]) { RedirectStandardError = true })!;
        dot.StandardError.ReadToEnd();
        dot.WaitForExit();

        var texts = XDocument.Load(folder["a.svg"]).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);
        Assert.Superset(PrintedNames.Append("a&lt;b").ToHashSet(), texts.ToHashSet());
    }

    [Fact]
    public void Dot_and_mermaid_escape_their_own_syntax()
    {
        var flowsheet = new Flowsheet(new Routes("<b>&\"x", @"`*a*` #1; \").Solve());

        Assert.Contains("n2 [label=\"<b>&amp;\\\"x\", ", flowsheet.ToDot());
        Assert.Contains("n3 [label=\"`*a*` #1; \\\\\", ", flowsheet.ToDot());
        Assert.Contains("n2(\"#60;b#62;#38;#34;x\")\n  n3(\"#96;#42;a#42;#96; #35;1#59; #92;\")\n", flowsheet.ToMermaid());
        Assert.Contains("n0 ==>|\"5\"| n2\n  n2 ==>|\"5\"| n1\n  n0 --> n3\n", flowsheet.ToMermaid());
    }

    [Fact]
    public void The_command_line_writes_what_the_library_does()
    {
        using var folder = new ScratchFolder();
        var flowsheet = new Flowsheet(new Plant().Solve(), designOnly: true);

        CommandRun.Of(new Plant(), "--flowsheet", folder["a.svg"], "--flowsheet", folder["a.DOT"], "--flowsheet", folder["a.mmd"], "--design-only");

        Assert.Equal([flowsheet.ToDot(), flowsheet.ToMermaid(), flowsheet.ToSvg()], folder.Files.Select(file => File.ReadAllText(folder[file])));
        Assert.DoesNotContain("Efficient", flowsheet.ToSvg());
        Assert.Throws<ArgumentException>(() => flowsheet.Save(folder["a.png"]));
    }

    private static IEnumerable<XElement> WithClass(XDocument svg, params string[] names) =>
        svg.Descendants().Where(element => names.All((element.Attribute("class")?.Value ?? "").Split(' ').Contains));

    private static IEnumerable<XElement> Nodes(XDocument svg, string name = "node") => WithClass(svg, "node", name);

    private static string TextOf(XElement node) => string.Join(": ", node.Elements().Where(part => part.Name.LocalName == "text").Select(text => text.Value));

    private static System.Drawing.RectangleF BoxOf(XElement node)
    {
        var box = node.Elements().Single(part => part.Name.LocalName == "rect");
        return new((float)box.Attribute("x")!, (float)box.Attribute("y")!, (float)box.Attribute("width")!, (float)box.Attribute("height")!);
    }
}
