using System.Globalization;
using System.Text.Json;
using SuperGen.Reports.Results;
using SuperGen.Reports.Tests.Models;

namespace SuperGen.Reports.Tests.Commands;

public class AnswerTests
{
    [Fact]
    public void Json_has_the_design_with_its_flows_and_costs()
    {
        var run = CommandRun.Of(new Plant(), "--json");

        Assert.Equal((0, "", "optimal"), (run.Code, run.Error, run.Json.Text("status")));
        Assert.Equal(Plant.CheapDesign, run.Json.Number("objective"), 1e-6);
        var design = Assert.Single(run.Json.Items("designs"));
        Assert.Equal(["Cheap", "Finish"], design.Texts("on"));
        Assert.Equal(Plant.CheapFeed, design.GetProperty("flows").Number("Cheap.In"), 1e-6);
        Assert.Equal(10, design.GetProperty("states").Number("C"), 1e-6);
        Assert.Equal(Plant.FinishCost, design.GetProperty("costs").Number("Finish"), 1e-6);
        Assert.Equal(-18000, design.GetProperty("costs").Number("C"), 1e-6);
        Assert.False(run.Json.TryGetProperty("milp", out _));
    }

    [Fact]
    public void Nested_costs_are_counted_once()
    {
        var costs = CommandRun.Of(new Works(), "--json").Json.Items("designs")[0].GetProperty("costs");

        // 6 of product need 6 of gas, and with the recycle 8 pass the reaction.
        Assert.Equal(
            [("Column.Steam", 40), ("Compress.Large", 260), ("Gas", 12), ("Vessels[Old]", 30), ("Vessels[Old].React", 8)],
            costs.EnumerateObject().OrderBy(cost => cost.Name, StringComparer.Ordinal).Select(cost => (cost.Name, Math.Round(cost.Value.GetDouble(), 6))));
    }

    [Fact]
    public void Best_lists_no_more_designs_than_there_are()
    {
        var designs = CommandRun.Of(new Plant(), "--best", "9", "--json").Json.Items("designs");

        Assert.Equal([Plant.CheapDesign, 0, Plant.EfficientDesign], designs.Select(design => design.Number("objective")), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Contains("There are no other designs.", CommandRun.Of(new Plant(), "--best", "9").Output);
    }

    [Theory]
    [InlineData("Vessels", new[] { 350.0, 390 })]
    [InlineData("Column.*", new[] { 350.0, 360 })]
    public void Count_names_the_blocks_that_tell_designs_apart(string counted, double[] objectives)
    {
        var designs = CommandRun.Of(new Works(), "--best", "2", "--count", counted, "--json").Json.Items("designs");

        Assert.Equal(objectives, designs.Select(design => Math.Round(design.Number("objective"), 6)));
    }

    [Theory]
    [InlineData("hull", "scip")]
    [InlineData("BigM", "cbc")]
    [InlineData("bigm", "highs")]
    public void Stats_describe_the_milp_that_the_options_give(string reformulation, string solver)
    {
        var milp = new Works().Build(new() { Reformulation = Enum.Parse<Reformulation>(reformulation, ignoreCase: true) });

        var json = CommandRun.Of(new Works(), "--stats", "--json", "--reformulation", reformulation, "--solver", solver).Json;

        var stats = json.GetProperty("milp");
        Assert.Equal([milp.Rows, milp.Columns, milp.Binaries, milp.Nonzeros], [stats.Number("rows"), stats.Number("columns"), stats.Number("binaries"), (double)stats.Number("nonzeros")]);
        Assert.InRange(stats.Number("relaxation"), double.MinValue, 350 + 1e-6);
        Assert.Equal(350, json.Number("objective"), 1e-6);
    }

    [Fact]
    public void A_long_design_is_told_by_how_it_differs_from_the_best() => Assert.Contains(
        "| as 1, without Matches[", CommandRun.Of(new Separation(2, extras: 8, worthwhile: 8), "--best", "2").Output);

    [Fact]
    public void Forcing_a_unit_on_tells_its_extra_cost()
    {
        var whatIf = CommandRun.Of(new Plant(), "--force-on", "Efficient", "--json").Json.GetProperty("whatIf");

        Assert.Equal(Plant.EfficientDesign - Plant.CheapDesign, whatIf.Number("extraCost"), 1e-6);
        Assert.Equal(["Efficient", "Finish"], whatIf.Texts("on"));
    }

    [Theory]
    [InlineData("Ways[7]")]
    [InlineData("7")]
    public void A_block_is_found_by_its_path_or_its_name(string name) =>
        Assert.Equal(10, CommandRun.Of(new Routes("6", "7"), "--force-on", name, "--json").Json.GetProperty("whatIf").Number("extraCost"), 1e-6);

    [Fact]
    public void The_extra_cost_is_positive_when_maximizing_too() =>
        Assert.Contains("With Far off, the objective is 3: an extra cost of 10.", CommandRun.Of(new Sites(), "--force-off", "Far").Output);

    [Fact]
    public void A_unit_that_cannot_be_on_is_explained()
    {
        var run = CommandRun.Of(new Works(), "--force-on", "Compress.Small");

        Assert.Equal(0, run.Code);
        Assert.Contains("With Compress.Small on, no design meets all the constraints.", run.Output);
        Assert.Contains("Compress.Small.Fits", run.Output);
        Assert.Matches(@"Compress.Small on +\| is asked for", run.Output);
    }

    [Fact]
    public void Marginals_are_listed()
    {
        var marginal = Assert.Single(CommandRun.Of(new Growth(4), "--marginals", "--json").Json.Items("marginals"));

        Assert.Equal(3, Math.Abs(marginal.Number("value")), 1e-6);
        Assert.Matches(@"Cap\S* +\| constraint \| +-?3 \|", CommandRun.Of(new Growth(4), "--marginals").Output);
    }

    [Fact]
    public void An_infeasible_model_is_explained_and_exits_with_2()
    {
        var text = CommandRun.Of(new Plant(leastProduct: 11), "--best", "3", "--stats", "--marginals", "--force-on", "Cheap");
        var run = CommandRun.Of(new Plant(leastProduct: 11), "--json", "--stats");

        Assert.Equal((2, 2, "infeasible"), (text.Code, run.Code, run.Json.Text("status")));
        Assert.Matches(@"Contract .* Plant\.cs:\d+", text.Output);
        Assert.Equal(JsonValueKind.Null, run.Json.GetProperty("objective").ValueKind);
        Assert.Empty(run.Json.Items("designs"));
        Assert.Contains(run.Json.GetProperty("explanation").Items("causes"), cause => cause.Text("path") == "Contract");
    }

    [Fact]
    public void An_unbounded_model_names_what_runs_away()
    {
        var run = CommandRun.Of(new Growth(null), "--json", "--stats");

        Assert.Equal((2, "unbounded"), (run.Code, run.Json.Text("status")));
        Assert.Equal("X", Assert.Single(run.Json.GetProperty("explanation").Items("causes")).Text("path"));
    }

    [Fact]
    public void A_time_limit_exits_with_3()
    {
        var run = CommandRun.Of(new Strip(16), "--time-limit", "0.3", "--json");

        Assert.Equal(3, run.Code);
        Assert.Contains(run.Json.Text("status"), new[] { "feasible", "stopped" });
        Assert.False(run.Json.GetProperty("complete").GetBoolean());
    }

    [Fact]
    public void An_interruption_while_building_still_prints_one_object()
    {
        using var interruption = new CancellationTokenSource();

        var run = CommandRun.Of(new Growth(4, interruption.Cancel), new(), interruption.Token, "--json");

        Assert.Equal((3, "stopped"), (run.Code, run.Json.Text("status")));
    }

    [Fact]
    public void An_interruption_keeps_the_designs_so_far_and_writes_the_report()
    {
        using var folder = new ScratchFolder();
        using var interruption = new CancellationTokenSource();

        // A constraint is read once to build, and again to check the first design.
        var reads = 0;
        var model = new Sites(onRead: () =>
        {
            if (++reads > 1)
                interruption.Cancel();
        });
        var run = CommandRun.Of(model, new(), interruption.Token, "--best", "2", "--json", "--report", folder["a.html"]);

        Assert.Equal((3, "optimal", false), (run.Code, run.Json.Text("status"), run.Json.GetProperty("complete").GetBoolean()));
        Assert.Equal(13, Assert.Single(run.Json.Items("designs")).Number("objective"), 1e-6);
        Assert.Equal(["a.html"], folder.Files);
    }

    [Fact]
    public void Text_is_the_same_in_every_culture()
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            Assert.Contains("Profit: 527.1003\nDesign: Cheap, Finish\n", CommandRun.Of(new Plant(), "--gap", "0.000001").Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Names_are_neither_markup_nor_escape_codes_nor_wrapped()
    {
        var longName = string.Join(' ', Enumerable.Repeat("long", 100));
        string[] names = [.. Routes.AwkwardNames, longName];

        var output = CommandRun.Of(new Routes(names), "--best", "20").Output;
        var designs = CommandRun.Of(new Routes(names), "--best", "20", "--json").Json.Items("designs");

        Assert.All(names.Where(name => !name.Any(char.IsControl)), name => Assert.Contains($"| {name} ", output));
        Assert.DoesNotContain(output, letter => char.IsControl(letter) && letter is not ('\n' or '\r'));
        Assert.Equal(names.Select(name => $"Ways[{name}]"), designs.Select(design => Assert.Single(design.Texts("on"))));
    }

    [Fact]
    public void A_presentation_words_the_answer_and_warns_on_standard_error()
    {
        var text = CommandRun.Of(new Plant(), new OwnWords(), default);
        var run = CommandRun.Of(new Plant(), new OwnWords(), default, "--json");

        Assert.StartsWith("My plant: optimal\n", text.Output);
        Assert.Contains("Design: the usual\n", text.Output);
        Assert.Contains("| mine |", text.Output);
        Assert.Equal("warning: odd data\n", run.Error);
        Assert.Equal(["odd data"], run.Json.Texts("warnings"));
        Assert.Equal(("yes", "yes"), (run.Json.Text("own"), run.Json.Items("designs")[0].Text("own")));
    }

    private sealed class OwnWords : Presentation
    {
        public override string Title => "My plant";

        public override IEnumerable<string> Warnings => ["odd data"];

        public override string TitleOf(Solution design) => "the usual";

        public override IEnumerable<TextTable> TablesOf(Solution design) => [new TextTable("Own", "Cell").Add("mine")];

        public override void WriteJson(Utf8JsonWriter json, Solution? design) => json.WriteString("own", "yes");
    }
}
