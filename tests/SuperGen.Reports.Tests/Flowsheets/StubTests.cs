using System.Xml.Linq;
using SuperGen.Reports.Tests.Models;

namespace SuperGen.Reports.Tests.Flowsheets;

public class StubTests
{
    [Fact]
    public void A_utility_is_a_stub_on_each_unit_and_a_waste_has_its_own_shape()
    {
        var svg = Draw(new Dairy());

        Assert.Equal(["Power 500 MWh/yr", "Power"], TextsOf(svg, "stub", "of-utility"));
        Assert.Equal(["Milk t/yr", "Whey t/yr", "Cheese t/yr", "Open size 10,000 t/yr", "Closed"], TextsOf(svg, "node"));
        Assert.Equal(["Whey t/yr"], TextsOf(svg, "node", "waste"));
        Assert.Equal(2, TextsOf(svg, "edge", "to-waste").Length);
    }

    [Fact]
    public void Without_marks_what_many_unlike_units_take_or_leave_becomes_stubs()
    {
        var svg = Draw(new Refinery(steps: 5, unitsInAStep: 1));

        Assert.Equal(Enumerable.Repeat("Solvent 2", 5), TextsOf(svg, "stub", "of-utility"));
        Assert.Equal(Enumerable.Repeat("Tar 2", 5), TextsOf(svg, "stub", "of-waste"));
        Assert.Equal(10, TextsOf(svg, "edge").Length);
    }

    [Fact]
    public void What_the_alternatives_of_one_step_all_take_is_no_utility() =>
        Assert.Empty(TextsOf(Draw(new Refinery(steps: 1, unitsInAStep: 6)), "stub", "of-utility"));

    [Fact]
    public void Periods_share_one_drawing()
    {
        Assert.Equal(["Apples", "Juice", "Press size 6,000"], TextsOf(Draw(new Orchard("Early", "Late", sharesPress: true)), "node"));
        Assert.Equal(["Water m3/h", "Pump size 6 m3/h", "Tower size 6 m3"], TextsOf(Draw(new Waterworks(6)), "node"));
    }

    [Fact]
    public void Dot_and_mermaid_have_the_stubs_too()
    {
        var flowsheet = new Flowsheet(new Dairy().Solve(), designOnly: true);

        Assert.Matches("s1 \\[label=\"Power 500 MWh/yr\", shape=plaintext.*\n  s1 -> n3 ", flowsheet.ToDot());
        Assert.Contains("s1[\"Power 500 MWh/yr\"]\n  s1 -.-> n3\n", flowsheet.ToMermaid());
    }

    private static XDocument Draw(Model model) => XDocument.Parse(new Flowsheet(model.Solve()).ToSvg());

    private static string[] TextsOf(XDocument svg, params string[] classes) =>
    [
        .. svg.Descendants()
            .Where(element => classes.All((element.Attribute("class")?.Value ?? "").Split(' ').Contains))
            .Select(group => string.Join(' ', group.Elements().Where(part => part.Name.LocalName == "text").Select(text => text.Value)).Trim()),
    ];
}
