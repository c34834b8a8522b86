namespace SuperGen.Nonlinear.Tests;

/// <summary>The expected values are the published ones, which each sample's file credits.</summary>
public class SampleTests
{
    [Theory]
    [InlineData("three-processes", -1.923098738)]
    [InlineData("synthes1", 6.00975909)]
    [InlineData("eight-process", 68.00974405)]
    [InlineData("haverly-1", -400)]
    [InlineData("haverly-2", -600)]
    [InlineData("haverly-3", -750)]
    public void A_sample_is_proved_at_its_published_optimum(string name, double optimum)
    {
        var solution = NonlinearSample.All.Single(sample => sample.Name == name).Create().Solve();

        Assert.Equal(SolveStatus.Optimal, solution.Status);
        Assert.Equal(optimum, solution.Objective, 1e-7 * Math.Abs(optimum));
        Assert.InRange(solution.Gap, 0, 1e-6);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void The_eight_processes_rank_as_enumeration_does()
    {
        var model = new EightProcesses();
        Block[] units = [model.Unit1, model.Unit2, model.Unit3, model.Unit4, model.Unit5, model.Unit6, model.Unit7, model.Unit8];

        var ranked = model.Build().Rank().Take(4).ToList();

        Assert.Equal(["2468", "23468", "246", "1468"],
            ranked.Select(design => string.Concat(Enumerable.Range(1, 8).Where(i => design[units[i - 1]]))));
        Assert.Equal([68.009744, 73.277987, 76.419384, 77.104310], ranked.Select(design => design.Objective), (a, b) =>
            Math.Abs(a - b) < 2e-6);
        Assert.Equal(4.2945, ranked[0][model.Unit2.In], 1e-4);
        Assert.Equal(0.4678, ranked[0][model.Unit8.Main], 1e-4);
    }

    /// <summary>At 1.5% of sulphur the pool costs 11.25, and sells at 15 and at 13. A sourer pool loses the sweet blend.</summary>
    [Fact]
    public void A_pool_is_split_where_that_pays()
    {
        var model = Pooling.WorthSplitting();

        var best = model.Solve();

        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.Equal(-(200 * 3.75 + 100 * 1.75), best.Objective, 1e-6);
        Assert.Equal(100, best[model.BlendSour.In[0]], 1e-6);
        Assert.Equal(200, best[model.BlendSweet.In[0]], 1e-6);
        Assert.Equal(1.5, best[model.BlendSour.In[0]["Sulphur"]], 1e-6);
    }

    /// <summary>With its fraction fixed, the flowsheet is the linear one.</summary>
    [Fact]
    public void The_flowsheet_chooses_the_purge_that_no_fixed_fraction_beats()
    {
        var model = new FlowsheetWithPurge();

        var best = model.Solve();

        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.Equal(CostAt(best[model.Purge.Fraction]), best.Objective, 1e-3);
        Assert.All([0.02, 0.05, 0.1, 0.2, 0.4, 0.8], fraction => Assert.True(CostAt(fraction) > best.Objective + 1e-3));

        static double CostAt(double fraction) => new FlowsheetVte { Purged = fraction }.Solve().Objective;
    }

    [Fact]
    public void The_water_network_is_proved()
    {
        var model = new WaterTreatment();

        var best = model.Solve(new() { Gap = 1e-4 });

        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.Equal(348_337.04, best.Objective, 0.01);
        Assert.Equal([37.3684, 0, 0, 3, 0], model.Units.Select(unit => Math.Round(best[unit.Throughput], 4)));
    }

    [Fact]
    public void Synheat_reaches_the_best_known_design_and_reports_a_true_bound()
    {
        var model = new Synheat();
        using var found = new CancellationTokenSource();
        var progress = new Sink(report =>
        {
            if (report.Best < 154_996)
                found.Cancel();
        });

        var best = model.Solve(null, progress, found.Token);

        Assert.Equal(154_995.482, best.Objective, 0.2);
        Assert.InRange(best.Bound, 50_000, 154_995.483);
        Assert.Equal(best.Gap > 1e-6 ? SolveStatus.Feasible : SolveStatus.Optimal, best.Status);
        Assert.Equal(3, model.Matches.Values.Count(match => best[match]));
        Assert.Empty(best.Warnings);
    }
}
