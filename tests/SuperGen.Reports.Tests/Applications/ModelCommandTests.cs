using SuperGen.Reports.Tests.Commands;
using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

public sealed class ModelCommandTests : IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData]
    [InlineData("--no-tuning")]
    [InlineData("--no-reduce")]
    [InlineData("--threads", "2")]
    public void A_folder_of_tables_is_solved_and_ranked(params string[] options)
    {
        var run = Site.Run([site.Data, "--best", "5", "--json", .. options]);

        Assert.Equal(0, run.Code);
        Assert.Equal([200, 200, 330, 350, 700], run.Json.Items("designs").Select(design => Math.Round(design.Number("objective"), 6)));
    }

    [Fact]
    public void No_reduce_reaches_the_exported_model()
    {
        Site.Run(site.Data, "--no-reduce", "--export", site["plain.lp"]);

        using var expected = new StringWriter();
        BoilerHouse.From(TableSet.Open(site.Data)).Build(new() { Reduce = false }).WriteLp(expected);
        Assert.Equal(expected.ToString(), File.ReadAllText(site["plain.lp"]));
    }

    [Fact]
    public void Mistakes_in_the_tables_and_the_users_own_checks_are_told_with_their_places()
    {
        var unreadable = site.Write("bad/boilers.csv", "boiler,fixed_cost,fuel_cost,carbon\ncoal,much,1,3\n");
        var read = Site.Run(site["bad"]);
        var checkedByUser = Site.Run(RefusingPeat, site.Data, "--json");

        Assert.Equal((1, 1), (read.Code, checkedByUser.Code));
        Assert.StartsWith($"error: {unreadable}, row 2, column fixed_cost:", read.Error, StringComparison.Ordinal);
        Assert.EndsWith("boilers.csv, row 2, column carbon: Too much.", checkedByUser.Json.Text("error"), StringComparison.Ordinal);

        static Model RefusingPeat(TableSet tables)
        {
            var rows = tables.Read<BoilerRow>("boilers");
            tables.Error(rows[0], nameof(BoilerRow.Carbon), "Too much.");
            return new BoilerHouse(rows);
        }
    }

    [Theory]
    [InlineData("Emissions=300", 200)]
    [InlineData("emissions<=299", 330)]
    [InlineData("Emissions=0", 700)]
    [InlineData("Emissions>=350", 200)]
    public void A_limit_caps_a_named_result(string limit, double cost) =>
        Assert.Equal(cost, Site.Run(site.Data, "--limit", limit, "--json").Json.Number("objective"), 6);

    [Fact]
    public void Limits_hold_together_and_for_every_ranked_design()
    {
        var run = Site.Run(site.Data, "--limit", "Emissions=260", "--limit", "Emissions>=50", "--best", "5", "--json");

        Assert.Equal([330, 350], run.Json.Items("designs").Select(design => Math.Round(design.Number("objective"), 6)));
    }

    [Fact]
    public void A_limit_that_cannot_be_met_is_named_among_the_causes()
    {
        var run = Site.Run(site.Data, "--limit", "Emissions=-1", "--json");

        Assert.Equal(2, run.Code);
        var cause = Assert.Single(run.Json.GetProperty("explanation").Items("causes"), cause => cause.Text("path") == "--limit");
        Assert.Equal("asks for Emissions <= -1", cause.Text("description"));
    }

    [Theory]
    [InlineData("--limit Emisions=5", "--limit: the model has no result 'Emisions'. Did you mean 'Emissions'?")]
    [InlineData("--pareto Water", "--pareto: the model has no result 'Water'. It has 'Emissions'.")]
    [InlineData("--limit Emissions", "--limit Emissions: Write NAME=VALUE, as in Emissions=5000.")]
    [InlineData(
        "--limit Emissions=5,000",
        "--limit Emissions=5,000: '5,000' is not a number. Write it with a point for decimals, and without a unit.")]
    [InlineData("--points 5", "--points needs --pareto.")]
    [InlineData("--pareto Emissions --best 2", "--pareto and --best cannot be used together. To look into one point, use --limit.")]
    [InlineData("--threads 0", "--threads must be a whole number from 1 to 256, not '0'.")]
    public void A_bad_option_gets_one_clear_line(string options, string expected) =>
        Assert.Equal(new CommandRun(1, "", $"error: {expected}\n"), Site.Run([site.Data, .. options.Split(' ')]));

    [Fact]
    public void The_help_leads_to_the_sweep()
    {
        Assert.Equal("error: DATA is missing. See --help.\n", Site.Run().Error);
        Assert.Contains("sweep --help", Site.Run("--help").Output, StringComparison.Ordinal);
        Assert.Contains("--vary", Site.Run("sweep", "--help").Output, StringComparison.Ordinal);
    }
}
