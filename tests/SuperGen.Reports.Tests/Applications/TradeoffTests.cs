using System.Text.Json;
using SuperGen.Reports.Tests.Commands;
using SuperGen.Reports.Tests.Pages;

namespace SuperGen.Reports.Tests.Applications;

public sealed class TradeoffTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    // Peat costs what coal does and emits more. No price on carbon would choose oil.
    [Fact]
    public void The_front_has_every_design_that_no_other_beats()
    {
        var run = Site.Run(site.Data, "--pareto", "Emissions", "--output", site["front.csv"]);

        Assert.Equal((0, ""), (run.Code, run.Error));
        string[] expected = ["point,Emissions,objective,design", "1,300,200,coal", "2,250,330,oil", "3,100,350,gas", "4,0,700,electric"];
        Assert.Equal(expected, File.ReadAllLines(site["front.csv"]));
        Assert.Matches(@"\| 2 \| +250 \| +330 \| +2\.60* \| oil", run.Output);
        Assert.Contains("This is the whole front.", run.Output, StringComparison.Ordinal);
    }

    // With coal at 100 + x and gas at 150 + 2 (100 - x), emissions are 100 + 2x and the cost is 450 - x, which gas alone beats.
    // With gas capped at 60 it cannot, so from x = 40 the front is the line 500 - emissions / 2, up to coal alone.
    [Fact]
    public void A_continuous_front_is_sampled_and_limits_narrow_it()
    {
        site.Write("two/boilers.csv", "boiler,fixed_cost,fuel_cost,carbon,capacity\ncoal,100,1,3,100\ngas,150,2,1,60\n");

        var run = Site.Run(
            tables => new BoilerHouse(tables.Read<BoilerRow>("boilers"), mostBoilers: 2),
            site["two"], "--pareto", "Emissions", "--points", "4", "--limit", "Emissions=240", "--json");

        Assert.Equal([(240, 380), (220, 390), (200, 400), (180, 410)], Points(run.Json));
        Assert.False(run.Json.GetProperty("pareto").GetProperty("whole").GetBoolean());
        Assert.Equal([380, 390, 400, 410], run.Json.Items("designs").Select(design => Math.Round(design.Number("objective"), 3)));
    }

    [Fact]
    public void A_maximized_objective_is_traded_against_a_result_that_is_raised()
    {
        var run = CommandRun.Of(new Orchard(), "--pareto", "max:Meadow", "--points", "3", "--json");

        Assert.Equal([(0, 30), (5, 15), (10, 0)], Points(run.Json));
    }

    [Fact]
    public void A_result_without_a_bound_is_said_to_have_none()
    {
        var run = CommandRun.Of(new Orchard(), "--pareto", "max:Fence");

        Assert.Equal(2, run.Code);
        Assert.Contains("Fence can be improved without end", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_infeasible_model_is_explained_and_no_front_is_written()
    {
        var run = Site.Run(site.Data, "--pareto", "Emissions", "--limit", "Emissions=-1", "--output", site["front.csv"]);

        Assert.Equal(2, run.Code);
        Assert.Contains("--limit", run.Output, StringComparison.Ordinal);
        Assert.False(File.Exists(site["front.csv"]));
    }

    [SkippableFact]
    public async Task Choosing_a_point_of_the_chart_shows_its_design()
    {
        site.Write("data/boilers.csv", BoilerHouse.Table.Replace("gas", "<b>gas</b>", StringComparison.Ordinal));
        Site.Run(site.Data, "--pareto", "Emissions", "--report", site["front.html"]);
        var page = await browser.OpenAsync(() => File.ReadAllText(site["front.html"]));

        await page.Locator("circle[data-choose='2']").ClickAsync();

        var caption = await page.Locator("p[data-design]:visible", new() { HasText = "Point" }).TextContentAsync();
        Assert.Equal("Point 3. Emissions 100 t, cost 350 EUR: <b>gas</b>", caption);
        Assert.Equal("2", await page.Locator("circle.chosen").GetAttributeAsync("data-choose"));
        Assert.Empty(browser.Troubles);
    }

    private static IEnumerable<(double, double)> Points(JsonElement json) => json.GetProperty("pareto").Items("points")
        .Select(point => (Math.Round(point.Number("value"), 3), Math.Round(point.Number("objective"), 3)));
}

/// <summary>Ten hectares, each of which earns 3 under trees.</summary>
[Model]
public partial class Orchard : Model
{
    [Variable] public Var Planted { get; } = new(max: 10);
    [Variable] public Var Rails { get; } = new();

    [Maximize] Expr Earnings => 3 * Planted - Rails;

    [Result] Expr Meadow => 10 - Planted;
    [Result] Expr Fence => Rails;
}
