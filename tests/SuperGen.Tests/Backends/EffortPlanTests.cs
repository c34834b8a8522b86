using SuperGen.Solving;

namespace SuperGen.Tests.Backends;

/// <summary>Each test gives the bound at each look. The best design is at 100 throughout.</summary>
public class EffortPlanTests
{
    [Fact]
    public void A_search_that_will_soon_end_is_left_alone()
    {
        var settings = After([40, 70, 90, 97]);

        Assert.Equal((Effort.Quick, null), (settings.Effort, settings.RestartAt));
    }

    [Fact]
    public void A_slow_search_goes_back_for_cuts_after_64_nodes()
    {
        var settings = After([1, 2, 3]);

        Assert.Equal((Effort.Cutting, 65), (settings.Effort, settings.RestartAt));
    }

    [Fact]
    public void A_search_that_stays_slow_gets_heuristics_and_keeps_its_tree()
    {
        var settings = After([1, 2, 3, 4, 5, 6, 7]);

        Assert.Equal((Effort.Searching, 65), (settings.Effort, settings.RestartAt));
    }

    [Fact]
    public void An_untuned_search_is_never_looked_at() =>
        Assert.Equal(long.MaxValue, new EffortPlan(new(Solver.Scip, Effort: Effort.Untuned)).NextLook);

    private static SolverSettings After(double[] bounds)
    {
        var plan = new EffortPlan(new(Solver.Scip, Effort: Effort.Quick));
        foreach (var bound in bounds)
            plan.Look(bound, best: 100);
        return plan.Settings;
    }
}
