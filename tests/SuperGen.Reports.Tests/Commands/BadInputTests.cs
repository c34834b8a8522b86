using SuperGen.Reports.Tests.Models;

namespace SuperGen.Reports.Tests.Commands;

public class BadInputTests
{
    [Theory]
    [InlineData("--best 0", "--best must be a whole number, 1 or more, not '0'.")]
    [InlineData("--best 2.5", "--best must be a whole number, 1 or more, not '2.5'.")]
    [InlineData("--time-limit -1", "--time-limit must be a number of seconds above 0, not '-1'.")]
    [InlineData("--time-limit NaN", "--time-limit must be a number of seconds above 0, not 'NaN'.")]
    [InlineData("--time-limit 1,5", "--time-limit must be a number of seconds above 0, not '1,5'.")]
    [InlineData("--gap 5", "--gap must be a fraction from 0 to 1, such as 0.01 for 1%, not '5'.")]
    [InlineData("--solver cplex", "--solver must be scip, highs, cbc or gurobi, not 'cplex'.")]
    [InlineData("--reformulation 1", "--reformulation must be hull or bigm, not '1'.")]
    [InlineData("--stat", "'--stat' is not expected here. Did you mean '--stats'?")]
    [InlineData("@file", "'@file' is not expected here. See --help.")]
    [InlineData("--export plant.txt", "--export: 'plant.txt' must end in .lp, .mps or .osil.")]
    [InlineData("--report Program.cs", "--report: 'Program.cs' must end in .html or .htm.")]
    [InlineData("--report nowhere/a.html", "--report: cannot write 'nowhere/a.html': the folder 'nowhere' does not exist.")]
    [InlineData("--flowsheet a.png", "--flowsheet: 'a.png' must end in .svg, .dot, .gv or .mmd.")]
    [InlineData("--design-only", "--design-only needs --flowsheet.")]
    public void A_bad_option_is_one_line_before_anything_is_built(string arguments, string message)
    {
        var model = new Growth(1, () => Assert.Fail("The model was built."));

        var text = CommandRun.Of(model, arguments.Split(' '));
        var json = CommandRun.Of(model, ["--json", .. arguments.Split(' ')]);

        Assert.Equal(new(1, "", $"error: {message}\n"), text);
        Assert.Equal((1, "error", message), (json.Code, json.Json.Text("status"), json.Json.Text("error")));
    }

    [Theory]
    [InlineData("--best")]
    [InlineData("--best 1 --best 2")]
    [InlineData("--report")]
    [InlineData("--force-on")]
    [InlineData("--force-on --stats")]
    public void A_missing_or_repeated_value_names_its_option(string arguments)
    {
        var run = CommandRun.Of(new Plant(), arguments.Split(' '));

        Assert.Equal((1, ""), (run.Code, run.Output));
        Assert.Matches($"^error: .*{arguments.Split(' ')[0]}.*\n$", run.Error);
    }

    [Theory]
    [InlineData("--force-on", "compress.Smal", "Compress.Small")]
    [InlineData("--force-off", "Vessels[Odl]", "Vessels[Old]")]
    [InlineData("--count", "Vesels", "Vessels")]
    public void A_mistyped_path_gets_the_nearest(string option, string typed, string meant) => Assert.Equal(
        new(1, "", $"error: {option}: the model has no block '{typed}'. Did you mean '{meant}'?\n"), CommandRun.Of(new Works(), option, typed));

    [Fact]
    public void A_fault_in_the_model_is_one_line()
    {
        var run = CommandRun.Of(new Growth(double.NaN));

        Assert.Equal(1, run.Code);
        Assert.Matches(@"^error: SG\d{4}: .*Cap.*\n$", run.Error);
    }

    [Fact]
    public void A_bug_in_the_model_keeps_its_stack_trace_and_the_json()
    {
        var run = CommandRun.Of(new Growth(1, () => throw new KeyNotFoundException("no such price")), "--json");

        Assert.Equal((1, "no such price"), (run.Code, run.Json.Text("error")));
        Assert.Contains(nameof(KeyNotFoundException), run.Error);
    }

    [SkippableFact]
    public void A_solver_that_is_not_installed_is_one_line()
    {
        Skip.If(new Growth(1).Solve(new() { Solver = Solver.Gurobi }).HasDesign, "Gurobi is installed.");

        var run = CommandRun.Of(new Plant(), "--solver", "gurobi");

        Assert.Equal((1, ""), (run.Code, run.Output));
        Assert.Matches("^error: --solver: .*Gurobi.*\n$", run.Error);
    }

    [Fact]
    public void A_folder_is_not_overwritten()
    {
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["a.html"]);

        Assert.EndsWith("it is a folder.\n", CommandRun.Of(new Plant(), "--report", folder["a.html"]).Error);
    }

    [Fact]
    public void A_run_that_fails_leaves_files_as_they_were()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["old.html"], "old");

        var run = CommandRun.Of(new Growth(double.NaN), "--report", folder["old.html"], "--export", folder["new.lp"]);

        Assert.Equal((1, "old"), (run.Code, File.ReadAllText(folder["old.html"])));
        Assert.Equal(["old.html"], folder.Files);
    }

    [Fact]
    public void A_file_that_fails_after_the_solve_does_not_lose_the_answer()
    {
        using var folder = new ScratchFolder();

        var run = CommandRun.Of(new Growth(4, () => Directory.CreateDirectory(folder["a.html"])), "--report", folder["a.html"], "--json");

        Assert.Equal((1, 12), (run.Code, run.Json.Number("objective")));
        Assert.StartsWith("--report: cannot write", run.Json.Text("error"));
    }

    [Fact]
    public void All_files_are_written_even_when_nothing_is_feasible()
    {
        using var folder = new ScratchFolder();

        var run = CommandRun.Of(
            new Plant(leastProduct: 11), "--export", folder["a.lp"], "--export", folder["a.mps"], "--report", folder["a.html"], "--flowsheet", folder["a.svg"]);

        Assert.Equal(2, run.Code);
        Assert.Equal(["a.html", "a.lp", "a.mps", "a.svg"], folder.Files);
    }
}
