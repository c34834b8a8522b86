using SuperGen.Tool.Tests.Sweep;

namespace SuperGen.Tool.Tests.Distill;

public class DistillFailureTests
{
    [Theory]
    [InlineData("columns", "--model stn", "cannot honour the columns table")]
    [InlineData("retrofit", "--heat-integration", "cannot honour the columns and pipes tables")]
    [InlineData("heat-4", "--heat-integration --model vte", "cannot honour heat integration")]
    [InlineData("heat-4", "--approach 10", "--approach applies only with --heat-integration")]
    [InlineData("heat-4", "--heat-integration --approach -1", "--approach must be")]
    [InlineData("heat-4", "--model ste", "stn, vte or sen")]
    [InlineData("textbook", "--heat-integration", "temperature_difference")]
    [InlineData("nowhere", "--stats", "nowhere")]
    public void Bad_input_exits_with_1_and_says_why(string input, string options, string reason)
    {
        var run = Distilling.Run(input, ["--json", .. options.Split(' ')]);

        Assert.Contains(reason, run.Json(exitCode: 1).Text("error"), StringComparison.Ordinal);
        Assert.Contains(reason, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stn")]
    [InlineData("sen")]
    public void An_approach_that_leaves_no_room_is_infeasible_and_explained(string model)
    {
        var run = Distilling.Run("heat-3", "--json", "--heat-integration", "--approach", "70", "--model", model);

        var json = run.Json(exitCode: 2);
        Assert.Equal("infeasible", json.Text("status"));
        Assert.Empty(json.Texts("splits"));
        Assert.Contains(json.GetProperty("explanation").List("causes"), cause => cause.Text("path")!.EndsWith(".TemperatureDifference", StringComparison.Ordinal));
        Assert.Contains("at or above 375 K and reboilers at or below 392 K, so the temperature_difference is too large in A/BC, AB/C.", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("vte")]
    [InlineData("sen")]
    public void Too_few_columns_are_infeasible_and_explained(string model)
    {
        using var place = new Workplace();
        var input = place.Changed("columns", (table, lines) => lines.Where(line => table != "columns" || !(line.Contains(",T1,") || line.Contains(",T2,"))));

        var run = Distilling.Run(input, "--json", "--model", model);

        Assert.NotEmpty(run.Json(exitCode: 2).GetProperty("explanation").List("causes"));
        Assert.Contains("A sequence needs 3 columns, and the columns table has only 2.", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_split_without_a_column_is_named_and_left_out()
    {
        using var place = new Workplace();
        var input = place.Changed("retrofit", (table, lines) => lines.Where(line => table != "columns" || !line.StartsWith("B/C,", StringComparison.Ordinal)));

        var run = Distilling.Run(input, "--json");

        Assert.DoesNotContain("B/C", run.Json().Texts("splits"));
        Assert.Contains("no column for B/C", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_time_limit_that_is_too_short_exits_with_3()
    {
        var json = Distilling.Run("heat-6", "--json", "--heat-integration", "--time-limit", "0.001").Json(exitCode: 3);

        Assert.Matches("^(stopped|feasible)$", json.Text("status"));
    }
}
