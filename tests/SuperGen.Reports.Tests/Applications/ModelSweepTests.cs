using SuperGen.Reports.Tests.Commands;
using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

public sealed class ModelSweepTests : IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_grid_gives_the_objective_the_design_and_the_named_results_of_each_case()
    {
        var run = Sweep("--vary", "Boilers.GAS.FuelCost=0,1", "--vary", "boilers.coal.fixed_cost=40,140");

        Assert.Equal((0, ""), (run.Code, run.Error));
        string[] expected =
        [
            "boilers.gas.fuel_cost,boilers.coal.fixed_cost,status,objective,design,Emissions",
            "0,40,optimal,140,coal,300",
            "0,140,optimal,150,gas,100",
            "1,40,optimal,140,coal,300",
            "1,140,optimal,200,peat,400",
        ];
        Assert.Equal(expected, site.Results);
        var page = File.ReadAllText(site["out/report.html"]);
        Assert.All(
            ["Fixed cost of coal (EUR)", "Cost (EUR)", "Emissions (t)"],
            title => Assert.Contains($">{title}</text>", page, StringComparison.Ordinal));
    }

    [Fact]
    public void Scenarios_can_fill_in_an_optional_column_and_are_held_to_a_limit()
    {
        var cases =
            site.Write("cases.csv", "scenario,boilers.oil.capacity,boilers.gas.capacity\n=today,,\nsmall oil,50,\nboth small,50,50\n");

        Sweep("--cases", cases, "--limit", "emissions=260");

        Assert.Equal(
            ["'=today,,,optimal,330,oil,250", "small oil,50,,optimal,350,gas,100", "both small,50,50,optimal,700,electric,0"],
            site.Results[1..]);
        Assert.Contains("--limit was Emissions <= 260 and is now not set", Sweep("--cases", cases).Error, StringComparison.Ordinal);
    }

    // Peat and coal tie in every case, so any dependence on the order of solving would show in the designs.
    [Fact]
    public void Ties_end_the_same_whatever_the_workers_shards_and_threads()
    {
        string[] study = ["--vary", "boilers.gas.fuel_cost=0:2:12"];
        Site.Run(["sweep", site.Data, .. study, "--out", site["whole"], "--workers", "1"]);

        foreach (var shard in new[] { "3/3", "1/3", "2/3" })
            Sweep([.. study, "--shard", shard, "--workers", "3", "--threads", "2"]);

        Assert.Equal(File.ReadAllLines(site["whole/results.csv"]), site.Results);
    }

    [Fact]
    public void A_folder_is_refused_once_the_model_has_been_edited()
    {
        string[] sweep = ["sweep", site.Data, "--vary", "boilers.gas.fuel_cost=0,1", "--out", site.Out];
        Site.Run([.. sweep, "--shard", "1/2"]);

        var edited = Site.Run(tables => new BoilerHouse(tables.Read<BoilerRow>("boilers"), mostBoilers: 2), sweep);

        Assert.Equal(1, edited.Code);
        Assert.Contains("holds a different study: its model had other equations.", edited.Error, StringComparison.Ordinal);
        Assert.Equal(0, Site.Run(sweep).Code);
    }

    [Fact]
    public void A_case_that_the_users_check_refuses_fails_alone()
    {
        var run = Site.Run(Checked, "sweep", site.Data, "--vary", "boilers.gas.fuel_cost=-1,0", "--out", site.Out);

        Assert.Equal(1, run.Code);
        Assert.Equal("warning: case 1 (boilers.gas.fuel_cost=-1) failed: fuel_cost: It is negative.\n", run.Error);
        Assert.Equal(["-1,failed,,,", "0,optimal,150,gas,100"], site.Results[1..]);

        static Model Checked(TableSet tables)
        {
            var rows = tables.Read<BoilerRow>("boilers");
            foreach (var row in rows.Where(row => row.FuelCost < 0))
                tables.Error(row, nameof(row.FuelCost), "It is negative.");
            return new BoilerHouse(rows);
        }
    }

    [Theory]
    [InlineData("--vary boilers.cole.carbon=1", "coal")]
    [InlineData("--vary boilers.coal.carbon=1 --pareto Emissions", "A sweep cannot honour --pareto")]
    [InlineData("--vary boilers.coal.carbon=1 --limit Water=1", "the model has no result 'Water'")]
    public void A_mistake_is_told_before_anything_is_written(string options, string expected)
    {
        var run = Sweep(options.Split(' '));

        Assert.Equal(1, run.Code);
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
        Assert.False(Path.Exists(site.Out));
    }

    private CommandRun Sweep(params string[] options) => Site.Run(["sweep", site.Data, "--out", site.Out, .. options]);
}
