using SuperGen.Matrix;
using SuperGen.Solving;

namespace SuperGen.Tests.Backends;

/// <summary>The relaxation is at 0 and the best design at 100 throughout.</summary>
public class EffortPlanTests
{
    [Fact]
    public void A_search_that_will_soon_end_is_left_alone()
    {
        var settings = After(binaries: 200, [50, 55, 65, 75, 85, 93, 98]);

        Assert.Equal((Effort.Cutting, null), (settings.Effort, settings.RestartAt));
    }

    [Fact]
    public void A_slow_search_goes_back_for_more_cuts_where_the_first_ones_told()
    {
        var settings = After(binaries: 200, [50, 51, 52, 53, 54, 55, 56]);

        Assert.Equal(Effort.Thorough, settings.Effort);
        Assert.NotNull(settings.RestartAt);
    }

    [Fact]
    public void A_slow_search_keeps_its_tree_where_cuts_did_little()
    {
        var settings = After(binaries: 200, [1, 2, 3, 4, 5, 6, 7]);

        Assert.Equal((Effort.Searching, null), (settings.Effort, settings.RestartAt));
    }

    [Fact]
    public void A_small_model_gets_cuts_only_once_it_is_slow()
    {
        Assert.Equal(Effort.Quick, After(binaries: 20, [40, 70, 90]).Effort);
        Assert.Equal(Effort.Cutting, After(binaries: 20, [1, 2, 3]).Effort);
    }

    private static SolverSettings After(int binaries, double[] bounds)
    {
        var matrix = new SparseMilp(binaries, 0, 0);
        for (var column = 0; column < binaries; column++)
            matrix.Columns.Add(new(0, 1, 0, default, IsInteger: true));
        var plan = new EffortPlan(matrix, new(Solver.Scip, Effort: Effort.Quick) { RelaxedBound = 0 });
        foreach (var bound in bounds.TakeWhile(_ => plan.NextLook < long.MaxValue))
            plan.Look(bound, best: 100);
        return plan.Settings;
    }
}
