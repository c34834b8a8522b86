using SuperGen.Tests.Models;
using SuperGen.Tests.RandomPrograms;
using SuperGen.Tests.Units;

namespace SuperGen.Tests.Solving;

public partial class ExplanationTests
{
    [Fact]
    public void A_demand_beyond_the_feed_is_traced_through_the_flowsheet()
    {
        var explanation = new Oversold().Build().Explain();
        Assert.Equal((SolveStatus.Infeasible, true), (explanation.Status, explanation.IsMinimal));
        Assert.Equal(
            ["A.Supply: is at most 16", "A: is balanced", "B: is balanced", "C.Delivery: is at least 20", "C: is balanced",
                "Start.Balance: Start.Out - 0.82 Start.In = 0", "Finish.Balance: Finish.Out - 0.9 Finish.In = 0"],
            explanation.Causes.Select(cause => $"{cause.Path}: {cause.Description}"));
        Assert.All(explanation.Causes, cause => Assert.True(cause is { File: "Examples.cs" or "Plant.cs", Line: > 0 }));
    }

    [Fact]
    public void Bounds_that_only_the_hull_needs_are_no_cause()
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", max: 20), model.Var("y", max: 5));
        model.Rows.AddRange(y <= x, x <= 4 || x >= 13, x + y <= 30, x == 9);
        Assert.Equal(["Rows[1]", "Rows[3]"], model.Build().Explain().Causes.Select(cause => cause.Path));
    }

    [Fact]
    public void Large_numbers_are_explained_as_well()
    {
        var model = new Sketch();
        var (mill, spare) = (model.Unit("mill", 1, 1, max: 6e4), model.Unit("spare", 1, 1, max: 7e4));
        model.Rows.AddRange(mill.Level >= 9e4, spare.Level >= 5);
        Assert.Equal(["Units[mill].Level", "Rows[0]"], model.Build().Explain().Causes.Select(cause => cause.Path));
    }

    [Fact]
    public void Logic_bounds_and_constraints_clash_together()
    {
        var model = new Sketch();
        var (first, second, third) = (model.Unit("first", 1, 1, max: 6), model.Unit("second", 1, 1, max: 7), model.Unit("third", 1, 1, max: 8));
        model.Rows.Add(first.Level + second.Level >= 10);
        model.Clauses.AddRange(first.Implies(third), !(first && second));
        Assert.Equal(["Units[first].Level", "Units[second].Level", "Rows[0]", "Clauses[1]"], model.Build().Explain().Causes.Select(cause => cause.Path));
    }

    [Fact]
    public void A_piecewise_function_is_one_cause_at_the_member_that_holds_it() => Assert.Equal(
        [("Price", "ExplanationTests.cs"), ("Large", "ExplanationTests.cs")],
        new Oversized().Build().Explain().Causes.Select(cause => (cause.Path, cause.File)));

    [Fact]
    public void Each_cause_states_its_numbers()
    {
        Assert.Equal("follows its points, from 5 to 40", new Oversized().Build().Explain().Causes[0].Description);
        var model = new Sketch();
        var parts = Enumerable.Range(0, 10).Select(index => model.Var($"p{index}", max: 1)).ToArray();
        model.Rows.AddRange(parts.Sum(part => 2 * part) >= 19.5, parts[0] <= 0.5 || parts[1] <= 0.25);
        Assert.Equal(
            ["2 X[p0] + 2 X[p1] + 2 X[p2] + 2 X[p3] + 6 more terms >= 19.5", "X[p0] <= 0.5 or X[p1] <= 0.25"],
            model.Build().Explain().Causes.Where(cause => cause.Kind == CauseKind.Constraint).Select(cause => cause.Description));
    }

    [Fact]
    public void One_bad_period_in_hundreds_is_found_by_itself()
    {
        var model = new Sketch();
        foreach (var period in Enumerable.Range(0, 300))
        {
            var (mill, spare) = (model.Unit($"mill{period}", 5, 1, max: 6), model.Unit($"spare{period}", 9, 2, max: 3));
            model.Rows.Add(mill.Level + spare.Level >= (period == 171 ? 9.5 : 7));
        }

        var why = model.Build().Explain();
        Assert.True(why.IsMinimal);
        Assert.Equal(["Units[mill171].Level", "Units[spare171].Level", "Rows[171]"], why.Causes.Select(cause => cause.Path));
    }

    [Fact]
    public void Of_two_shortfalls_the_one_next_to_the_demand_is_told()
    {
        // The last of six steps can make only 9 of the 10, and the feed is enough for only 1.
        MaterialSpec[] materials =
        [
            new(StateKind.Feed, 0, 0, 1), .. Enumerable.Repeat(new MaterialSpec(StateKind.Intermediate, 0, 0, 0), 5), new(StateKind.Product, 0, 10, 10),
        ];
        var steps = Enumerable.Range(0, 6).Select(step => new UnitSpec(step, [(step + 1, 1)], 0, step == 5 ? 9 : 100, 1, 1));
        Assert.Equal(
            ["Materials[6].Delivery", "Materials[6]", "Units[5].In", "Units[5].Yields[0]"],
            new SpecPlant(new(materials, [.. steps])).Build().Explain().Causes.Select(cause => cause.Path));
    }

    [Fact]
    public void An_unbounded_model_names_the_variables_that_run_away()
    {
        var model = new Sketch();
        var (sold, made, stock, debt) = (model.Var("sold"), model.Var("made"), model.Var("stock"), model.Var("debt", double.NegativeInfinity, 0));
        model.Rows.AddRange(sold <= made, made + debt <= 4, stock >= 1);
        model.Objective = made - 2 * sold + stock;
        var explanation = model.Build().Explain();
        Assert.Equal(SolveStatus.Unbounded, explanation.Status);
        Assert.Equal(
            ["X[sold] grows without limit", "X[made] grows without limit", "X[debt] falls without limit"],
            explanation.Causes.Select(cause => $"{cause.Path} {cause.Description}"));
    }

    [Fact]
    public void A_sound_model_has_nothing_to_explain() => Assert.Equal("The model is feasible and bounded.", new Plant().Build().Explain().ToString());

    [Fact]
    public void Enumeration_confirms_that_the_causes_clash_and_that_each_is_needed() => Seeds.Check(40, seed =>
    {
        var spec = new ProgramMaker(seed).Nested();
        if (Enumeration.Optimum(spec) is not null || ReformulationProperties.TryBuild(new SpecModel(spec), new()) is not { } milp)
            return;
        var causes = milp.Explain().Causes;
        var paths = milp.Structure.Blocks.ToDictionary(node => node.Block, node => node.Path);
        var model = (SpecModel)milp.Structure.Blocks[0].Block;
        Assert.Null(Enumeration.Optimum(Keeping(causes)));
        Assert.All(causes, cause => Assert.NotNull(Enumeration.Optimum(Keeping([.. causes.Where(other => other != cause)]))));

        ProgramSpec Keeping(IReadOnlyList<Cause> kept)
        {
            var variables = spec.Variables.Select((variable, index) =>
            {
                var path = milp.Structure.Variables.Single(node => ReferenceEquals(node.Value, model.AllVariables[index])).Path;
                return variable with { Min = Has(path, "least") ? variable.Min : -1e4, Max = Has(path, "most") ? variable.Max : 1e4 };
            });
            var blocks = spec.Blocks.Select((block, index) =>
            {
                var (path, copy) = (paths[model.AllBlocks[index]], new BlockSpec(block.Parent));
                copy.Constraints.AddRange(block.Constraints.Where((_, i) => Has($"{path}.Rows[{i}]")));
                copy.Logic.AddRange(block.Logic.Where((_, i) => Has($"{path}.Clauses[{i}]")));
                copy.ExactlyOne.AddRange(block.ExactlyOne.Where((_, i) => Has($"{path}.ExactlyOne[{i}]")));
                copy.AtLeastOne.AddRange(block.AtLeastOne.Where((_, i) => Has($"{path}.AtLeastOne[{i}]")));
                return copy;
            });
            return new([.. variables], [.. blocks]);

            bool Has(string path, string word = "") => kept.Any(cause => cause.Path == path && cause.Description.Contains(word));
        }
    });

    [Model]
    private sealed partial class Oversized : Model
    {
        [Variable] private Var Size { get; } = new();

        [Block] private Piecewise Price => field ??= new(Size, [(5, 10), (20, 30), (40, 45)]);

        [Constraint] private Constraint Large => Size >= 50;
    }
}
