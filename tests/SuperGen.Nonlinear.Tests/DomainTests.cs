namespace SuperGen.Nonlinear.Tests;

[Nonlinear]
public class DomainTests
{
    [Fact]
    public void A_function_in_a_unit_that_is_off_constrains_nothing()
    {
        var model = new Sketch();
        var shared = model.Var("shared", max: 5);
        var unit = model.Unit("idle", size => 50 + Log(size) + 1 / size + shared / size, min: 1, max: 4);
        model.Objective = shared;

        var best = model.Optimum(0);

        Assert.False(best[unit]);
        Assert.Empty(best.Warnings);
    }

    [Fact]
    public void A_size_that_can_be_0_is_named_and_the_model_is_still_solved()
    {
        var model = new Sketch();
        var unit = model.Unit("cooler", size => size + 4 / size - 10, max: 100);

        var best = model.Optimum(-6);

        Assert.Equal(2, best[unit.Size], 1e-4);
        Assert.StartsWith("SG0108: 'Units[cooler].Cost' divides by 'Units[cooler].Size', which its bounds allow to be 0.",
            Assert.Single(best.Warnings).ToString());
    }

    [Fact]
    public void A_sum_under_a_root_is_spelled_out()
    {
        var model = new Sketch();
        var (inlet, outlet) = (model.Var("in", 1, 5), model.Var("out", 2, 8));
        model.Objective = Sqrt(inlet - outlet + 1) + inlet;

        var warning = Assert.Single(model.Optimum(1).Warnings);

        Assert.StartsWith("'Objective' takes a root of 'X[in] - X[out] + 1', which its bounds allow to be -6.", warning.Message);
    }

    [Fact]
    public void A_constraint_on_the_same_sum_keeps_it_in_its_domain()
    {
        var model = new Sketch();
        var (hot, cold) = (model.Var("hot", 300, 400), model.Var("cold", 300, 400));
        model.Rows["approach"] = hot - cold >= 10;
        model.Objective = 400 / (hot - cold) + hot - cold;

        Assert.Empty(model.Optimum(40).Warnings);
    }

    [Fact]
    public void A_cost_that_falls_for_ever_towards_a_pole_is_not_called_optimal()
    {
        var model = new Sketch();
        model.Objective = Log(model.Var("x", max: 10));

        var best = model.Solve();

        Assert.Equal(SolveStatus.Feasible, best.Status);
        Assert.Equal(double.NegativeInfinity, best.Bound);
        Assert.Equal("The design improves as 'X[x]' nears 0, where 'Objective' has no value. Give it a bound that keeps it away.",
            best.Reason);
    }

    [Fact]
    public void An_optimum_very_near_a_pole_is_found()
    {
        var model = new Sketch();
        var x = model.Var("x", max: 1e9);
        model.Objective = x + 1 / x;

        model.Optimum(2);
    }

    [Fact]
    public void A_divisor_may_have_either_sign()
    {
        var model = new Sketch();
        var x = model.Var("x", -3, 2);
        model.Rows["floor"] = 1 / x >= -4;
        model.Objective = 1 / x + x * x;

        model.Optimum(-4 + 1.0 / 16);
    }

    [Fact]
    public void A_unit_whose_function_has_no_value_anywhere_stays_off()
    {
        var model = new Sketch();
        var unit = model.Unit("broken", size => Sqrt(size - 10) - 100, max: 5);

        Assert.False(model.Optimum(0)[unit]);
    }

    [Fact]
    public void A_root_may_end_at_0()
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", max: 4), model.Var("y", max: 4));
        model.Rows["demand"] = x + y >= 3;
        model.Objective = Sqrt(x) + 1.1 * Pow(y, 0.6);

        Assert.Equal(0, model.Optimum(Math.Sqrt(3))[y]);
    }
}
