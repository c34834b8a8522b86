using SuperGen.Reports.Tests.Commands;
using SuperGen.Reports.Tests.Models;

namespace SuperGen.Reports.Tests.Pages;

public class HtmlReportTests
{
    [Fact]
    public void The_page_has_the_size_and_gap_and_is_the_same_every_time()
    {
        var (milp, again) = (new Works().Build(), new Works().Build());

        var page = new HtmlReport(milp, milp.Rank().Take(2)).ToHtml();

        Assert.Contains($"<dt>MILP rows</dt><dd>{milp.Rows}</dd>", page);
        Assert.Contains("<dt>Gap</dt><dd>0%</dd>", page);
        Assert.Equal(page, new HtmlReport(again, again.Rank().Take(2)).ToHtml());
    }

    [Fact]
    public void A_model_without_blocks_has_its_variables_and_no_drawing()
    {
        var milp = new Growth(4).Build();

        var page = new HtmlReport(milp, milp.Solve()).ToHtml();

        Assert.Contains("<td>X</td><td class=\"number\">4</td>", page);
        Assert.DoesNotContain("<svg", page);
    }

    [Fact]
    public void A_superstructure_folded_to_one_design_is_drawn_once()
    {
        var milp = new Separation(12).Build();

        var page = new HtmlReport(milp, milp.Solve()).ToHtml();

        Assert.Equal(2, page.Split("<svg").Length);
        Assert.Contains("Drawn: 11 of 286 units.", page);
    }

    [Fact]
    public void The_costs_say_how_they_make_up_a_maximized_objective()
    {
        var milp = new Sites().Build();

        Assert.Contains("The objective is the [Maximize] member, 16, less this total.", new HtmlReport(milp, milp.Solve()).ToHtml());
    }

    [Fact]
    public void A_forced_design_can_be_chosen_too()
    {
        using var folder = new ScratchFolder();

        CommandRun.Of(new Plant(), "--force-on", "Efficient", "--report", folder["a.html"]);

        Assert.Contains("value=\"1\" aria-label=\"Design what if\"", File.ReadAllText(folder["a.html"]));
    }

    [Fact]
    public void Solutions_must_be_given_and_of_the_same_model()
    {
        var milp = new Plant().Build();

        Assert.Throws<ArgumentException>(() => new HtmlReport(milp));
        Assert.Throws<ArgumentException>(() => new HtmlReport(milp, new Plant().Solve()));
    }
}
