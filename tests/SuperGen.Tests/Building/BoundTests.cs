using SuperGen.Tests.Models;

namespace SuperGen.Tests.Building;

public class BoundTests
{
    public static TheoryData<Reformulation, bool> Variants => new()
    {
        { Reformulation.Hull, true }, { Reformulation.Hull, false }, { Reformulation.BigM, true }, { Reformulation.BigM, false },
    };

    [Theory, MemberData(nameof(Variants))]
    public void A_variable_that_disjuncts_only_push_up_needs_no_upper_bound(Reformulation reformulation, bool reduce)
    {
        var model = new Sketch();
        var (end, a, b) = (model.Var("end"), model.Var("a", min: 2, max: 9), model.Var("b", min: 4, max: 9));
        model.Rows.Add(end >= a + 5 || end >= b + 1 || (end >= 20 && a <= 3));
        model.Objective = end;
        Assert.Equal(5, model.Solve(new() { Reformulation = reformulation, Reduce = reduce }).Objective, 1e-6);
    }

    [Theory, MemberData(nameof(Variants))]
    public void A_variable_that_every_alternative_bounds_needs_no_declared_bound(Reformulation reformulation, bool reduce)
    {
        var model = new Sketch();
        var x = model.Var("x", min: double.NegativeInfinity);
        model.Rows.Add((x >= -3 && x <= 1) || (x >= 6 && x <= 8));
        model.Objective = -x;
        Assert.Equal(-8, model.Solve(new() { Reformulation = reformulation, Reduce = reduce }).Objective, 1e-6);
    }

    [Theory, MemberData(nameof(Variants))]
    public void Bounds_that_only_simultaneous_rows_give_are_found_by_LP(Reformulation reformulation, bool reduce)
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", min: double.NegativeInfinity), model.Var("y", min: double.NegativeInfinity));

        // A diamond around 0, or the point (7, 2).
        model.Rows.Add((x + y <= 3 && x - y <= 3 && -x + y <= 3 && -x - y <= 3) || (x + y == 9 && x - y == 5));
        model.Objective = x - 6 * y;
        Assert.Equal(-18, model.Solve(new() { Reformulation = reformulation, Reduce = reduce }).Objective, 1e-6);
    }

    [Fact]
    public void A_missing_bound_names_the_variable_the_block_and_the_cure()
    {
        var model = new Sketch();
        model.Unit("mill", fixedCost: 5, unitCost: 1);
        var error = Assert.Throws<ModelException>(() => model.Build());
        Assert.Equal(("SG0401", "Units[mill].Level"), (error.Id, error.Path));
        Assert.Matches(@"upper bound for 'Units\[mill\]'.*'max:'.*\(Sketch\.cs:\d+\)", error.Message);
    }

    [Theory]
    [InlineData(Solver.Scip, 1e7)]
    [InlineData(Solver.Scip, 1e9)]
    [InlineData(Solver.Scip, 1e13)]
    [InlineData(Solver.Highs, 1e9)]
    [InlineData(Solver.Cbc, 1e9)]
    public void Loose_bounds_are_tightened_by_the_first_design(Solver solver, double longest)
    {
        foreach (var options in (SolveOptions[])[new(), new() { Reduce = false }, new() { Reformulation = Reformulation.BigM }])
        {
            var solution = new Strip(10, Strip.FourBoxes, longest).Solve(options with { Solver = solver });
            Assert.Equal((SolveStatus.Optimal, 11), (solution.Status, Math.Round(solution.Objective, 6)));
            Assert.Empty(solution.Warnings);
        }
    }

    [Fact]
    public void A_bound_that_stays_loose_is_named_in_a_warning()
    {
        var model = new Sketch();
        var (free, dear) = (model.Unit("free", fixedCost: 5, unitCost: 0, max: 1e9), model.Unit("dear", fixedCost: 1, unitCost: 3, max: 1e9));
        model.Rows.Add(free.Level + dear.Level >= 2);
        Assert.Empty(model.Solve().Warnings);
        var milp = model.Build(new() { Reduce = false });
        var solution = milp.Solve();
        Assert.Equal((5, 2), (solution.Objective, solution[free.Level]));
        var warning = Assert.Single(milp.Warnings);
        Assert.Equal(("SG0402", "Units[free].Level"), (warning.Id, warning.Path));
    }

    [Fact]
    public void A_model_in_large_units_gets_no_warning()
    {
        var model = new Sketch();
        var (first, second) = (model.Unit("first", 1e6, 2, max: 9e7), model.Unit("second", 3e6, 1, max: 9e7));
        model.Rows.Add(first.Level + second.Level >= 5e7);
        var solution = model.Solve();
        Assert.Equal(5.3e7, solution.Objective, 1e-3);
        Assert.Empty(solution.Warnings);
    }

    [Theory]
    [InlineData(double.NaN, "SG0503")]
    [InlineData(double.PositiveInfinity, "SG0503")]
    [InlineData(1e20, "SG0504")]
    public void A_coefficient_that_no_solver_takes_is_refused(double coefficient, string id)
    {
        var model = new Sketch();
        model.Rows.Add(coefficient * model.Var("x") <= 1);
        var error = Assert.Throws<ModelException>(() => model.Build());
        Assert.Equal((id, "Rows[0]"), (error.Id, error.Path));
    }

    [Fact]
    public void An_infinite_limit_is_no_limit()
    {
        var model = new Sketch();
        var x = model.Var("x", max: double.MaxValue);
        model.Rows.Add(x <= double.PositiveInfinity && x >= double.NegativeInfinity && x <= 4);
        model.Objective = -x;
        Assert.Equal(-4, model.Solve().Objective);
    }
}
