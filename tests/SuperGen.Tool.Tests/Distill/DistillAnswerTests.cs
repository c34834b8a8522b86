using SuperGen.Tool.Tests.Sweep;

namespace SuperGen.Tool.Tests.Distill;

public class DistillAnswerTests
{
    [Theory]
    [InlineData("")]
    [InlineData("--model vte")]
    [InlineData("--model SEN")]
    [InlineData("--reformulation bigm --model sen")]
    [InlineData("--solver highs --gap 0")]
    [InlineData("--solver cbc --time-limit 60")]
    public void Asking_for_more_designs_than_there_are_gives_the_five_sequences(string options)
    {
        var json = Distilling.Run("textbook", ["--json", "--best", "9", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Json();

        Assert.Equal(("optimal", 3308.33), (json.Text("status"), json.Number("objective")));
        Assert.Equal(["AB/CD", "A/B", "C/D"], json.Texts("splits"));
        Assert.Equal([3308.33, 3927.36, 4102.53, 4123.155, 4573.98], json.List("designs").Select(design => design.Number("objective")));
        Assert.Distinct(json.List("designs").Select(design => string.Join(' ', design.Texts("splits"))));
    }

    [Theory]
    [InlineData("vte")]
    [InlineData("sen")]
    public void Moving_a_split_to_another_column_is_no_new_design(string model)
    {
        var json = Distilling.Run("retrofit", "--json", "--best", "3", "--model", model).Json();

        Assert.Equal([1794.254, 1861.051, 2015.878], json.List("designs").Select(design => design.Number("objective")));
        Assert.Distinct(json.List("columns").Select(column => column.Text("column")));
        Assert.Equal(json.List("pipes").Sum(pipe => pipe.Number("cost")), json.GetProperty("costParts").Number("piping"));
        Assert.Equal(1794.254, json.GetProperty("costParts").EnumerateObject().Sum(part => part.Value.GetDouble()), 3);
    }

    [Theory]
    [InlineData("stn")]
    [InlineData("sen")]
    public void Heat_integration_gives_temperatures_and_matches(string model)
    {
        var json = Distilling.Run("heat-3", "--json", "--stats", "--heat-integration", "--model", model).Json();

        // A/BC has a duty of 0.031 × 950 = 29.45, and B/C one of 0.034 × 710 = 24.14, all of which is recovered.
        Assert.Equal(1484.776, json.Number("objective"));
        Assert.Equal([29.45, 24.14], json.List("columns").Select(column => column.Number("duty")));
        Assert.Equal([31, 14], json.List("columns").Select(column => column.Number("reboilerTemperature") - column.Number("condenserTemperature")));
        Assert.Equal(24.14, Assert.Single(json.List("matches"), match => match.Text("kind") == "exchange").Number("heat"));
        Assert.Equal(29.45, json.List("utilities").Where(use => use.Text("kind") == "hot").Sum(use => use.Number("duty")));
        Assert.InRange(json.GetProperty("milp").Number("relaxation"), 0.9 * 1484.776, 1484.776);
    }

    [Fact]
    public void A_wide_approach_leaves_no_room_to_recover_heat()
    {
        // Two columns of at least 14 + 31 K, and three approaches of 40 K, need more than the 157 K that there are.
        var json = Distilling.Run("heat-3", "--json", "--heat-integration", "--approach", "40").Json();

        Assert.DoesNotContain(json.List("matches"), match => match.Text("kind") == "exchange");
        Assert.All(json.List("columns"), column => Assert.True(column.Number("condenserTemperature") >= 345));
    }

    [Theory]
    [InlineData("retrofit", "")]
    [InlineData("heat-5", "--heat-integration")]
    public Task The_design_is_printed_as_tables(string input, string option)
    {
        var run = Distilling.Run(input, option.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        return Verify(run.Output).UseFileName(input);
    }

    [Fact]
    public void The_milp_is_exported_with_the_splits_names()
    {
        using var place = new Workplace();

        Assert.Equal(0, Distilling.Run("textbook", "--export", place["model.lp"], "--export", place["model.mps"]).ExitCode);

        Assert.Matches("Splits.AB.CD", File.ReadAllText(place["model.lp"]));
        Assert.EndsWith("ENDATA", File.ReadAllText(place["model.mps"]).TrimEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_help_names_the_command_and_its_options()
    {
        var run = Distilling.Run("textbook", "--help");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("supergen distill <INPUT>", run.Output, StringComparison.Ordinal);
        Assert.Contains("--model <stn|vte|sen>", run.Output, StringComparison.Ordinal);
    }
}
