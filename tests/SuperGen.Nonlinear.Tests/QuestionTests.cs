namespace SuperGen.Nonlinear.Tests;

[Nonlinear]
public class QuestionTests
{
    [Fact]
    public void WhatIf_prices_a_forced_unit()
    {
        var model = new ThreeProcesses();

        var (best, forced) = model.Build().WhatIf(model.Second);

        Assert.Equal(-1.9230987, best.Objective, 1e-6);
        Assert.Equal(-1.7209717, forced.Objective, 1e-6);
    }

    /// <summary>At the optimum x = y = √area, so the cost is 2 √area, whose slope is 1 / √area.</summary>
    [Theory]
    [InlineData(9), InlineData(4e8), InlineData(1e-6)]
    public void A_marginal_value_is_the_slope_of_the_optimum(double area)
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", max: 10 * Math.Sqrt(area)), model.Var("y", max: 10 * Math.Sqrt(area)));
        model.Rows["area"] = x * y >= area;
        model.Rows["slack"] = x <= 3 * y;
        model.Objective = x + y;

        var marginals = model.Optimum(2 * Math.Sqrt(area)).Marginals();

        Assert.Equal(["Rows[area]", "Rows[slack]"], marginals.Select(marginal => marginal.Path));
        Assert.Equal(1, marginals[0].Value * Math.Sqrt(area), 1e-4);
        Assert.Equal(0, marginals[1].Value);
    }

    /// <summary>One more of B takes exp(B / 1.2) / 1.2 more of A at 1.8, and 1.2 to run.</summary>
    [Fact]
    public void A_state_is_worth_what_it_costs_to_make()
    {
        var marginals = new ThreeProcesses().Solve().Marginals();

        Assert.Equal(1.8 * Math.Exp(1 / 0.9 / 1.2) / 1.2 + 1.2, marginals.Single(marginal => marginal.Path == "B").Value, 1e-5);
    }

    [Fact]
    public void Explain_names_a_minimal_conflict()
    {
        var model = new Sketch();
        var (x, y, z) = (model.Var("x", max: 100), model.Var("y", max: 100), model.Var("z", max: 7));
        model.Rows["area"] = x * y >= 30;
        model.Rows["fence"] = x + y <= 10;
        model.Rows["apart"] = z * z + Sqrt(z) >= 2;

        Assert.Equal(SolveStatus.Infeasible, model.Solve().Status);
        var explanation = model.Build().Explain();

        Assert.True(explanation.IsMinimal);
        Assert.Contains(explanation.Causes, cause => cause.Path is "X[x]" or "X[y]");
        Assert.Equal(["Rows[area]", "Rows[fence]"],
            explanation.Causes.Select(cause => cause.Path).Where(path => path is not ("X[x]" or "X[y]")));
    }

    [Fact]
    public void Explain_sees_through_a_yield_curve()
    {
        var model = new ThreeProcesses();
        var subject = model.B.Supply <= 0 && model.A.Supply <= 1 && model.C.Delivery >= 0.9;

        var explanation = model.Build(new() { Subject = subject }).Explain();

        Assert.Equal(SolveStatus.Infeasible, explanation.Status);
        Assert.True(explanation.IsMinimal, explanation.ToString());
        Assert.Contains(explanation.Causes, cause => cause.Path == "Third.Yield");
        Assert.DoesNotContain(explanation.Causes, cause => cause.Kind == CauseKind.Bound);
    }

    [Fact]
    public void A_linear_part_that_runs_away_is_named()
    {
        var model = new Sketch();
        var (x, sales) = (model.Var("x", 1, 3), model.Var("sales"));
        model.Rows["curve"] = x * x >= 2;
        model.Objective = Log(x) - sales;

        Assert.Equal(SolveStatus.Unbounded, model.Solve().Status);
        Assert.Equal("X[sales]", Assert.Single(model.Build().Explain().Causes).Path);
    }

    [Fact]
    public void An_infeasible_model_is_not_called_unbounded()
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", max: 10), model.Var("y", max: 10));
        model.Rows["area"] = x * y >= 25.1;
        model.Rows["fence"] = x + y <= 10;
        model.Objective = -model.Var("sales");

        Assert.Equal(SolveStatus.Infeasible, model.Solve().Status);
    }

    [Theory]
    [InlineData(Solver.Highs), InlineData(Solver.Cbc), InlineData(Solver.Gurobi)]
    public void Another_solver_is_refused(Solver solver)
    {
        var refusal = new ThreeProcesses().Solve(new() { Solver = solver });

        Assert.Equal(SolveStatus.Failed, refusal.Status);
        Assert.Equal($"Only SCIP solves nonlinear models, and 'Second.Yield' is not linear. Choose SCIP in place of {solver}.",
            refusal.Reason);
    }
}
