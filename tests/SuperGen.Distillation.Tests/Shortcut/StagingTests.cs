namespace SuperGen.Distillation.Tests.Shortcut;

public class StagingTests : ShortcutFolder
{
    /// <summary>Seader, Henley and Roper, Separation Process Principles, examples 9.2 to 9.6, as quoted at second hand.</summary>
    [Fact]
    public void A_debutanizer_has_its_published_stages()
    {
        FeedPart[] feed =
        [
            new(12, 2.329, 12), new(448, 1.864, 442), new(36, 1, 13), new(15, 0.845, 0),
            new(23, 0.389, 0), new(39.1, 0.1825, 0), new(272.2, 0.0852, 0), new(31, 0.0401, 0),
        ];

        var minimumStages = Staging.MinimumStages(feed[1], feed[2]);

        Assert.Equal(7.82, minimumStages, 0.005);
        Assert.Equal(17.8, Staging.Stages(minimumStages, 0.864, 1.3 * 0.864), 0.05);

        // From a separate calculation with one root. The book lets pentane distribute, and gets 0.521.
        Assert.Equal(0.5709, Staging.MinimumReflux(feed, feed[1], feed[2], liquidFraction: 0.866), 1e-4);
    }

    /// <summary>
    /// The data of example 9.1 in R. Smith, Chemical Process Design and Integration; the answers are from a separate calculation.
    /// </summary>
    [Fact]
    public void Eight_alkanes_with_unequal_recoveries()
    {
        FeedPart[] feed =
        [
            new(30.3, 16.5, 30.3), new(90.7, 10.5, 90.7), new(151.2, 9.04, 0.99 * 151.2), new(120.9, 5.74, 0.05 * 120.9),
            new(211.7, 5.10, 0), new(119.3, 2.92, 0), new(156.3, 1.70, 0), new(119.6, 1, 0),
        ];

        var (stages, reflux) = (Staging.MinimumStages(feed[2], feed[3]), Staging.MinimumReflux(feed, feed[2], feed[3]));

        Assert.Equal(16.600, stages, 1e-3);
        Assert.Equal(2.9003, reflux, 1e-4);
        Assert.Equal(41.52, Staging.Stages(stages, reflux, 1.1 * reflux), 0.01);
    }

    /// <summary>Nmin = ln 19² / ln 2.5, and Rmin = (0.95/0.5 − 2.5 × 0.05/0.5) / 1.5.</summary>
    [Fact]
    public void A_binary_from_tables_has_the_stages_that_a_hand_calculation_gives()
    {
        Write("components", "component,flow,boiling_point,heat_of_vaporization,volatility\nA,50,353,31,2.5\nB,50,384,33,1\n");

        var size = Assert.Single(Solve(Read(), new() { Recovery = 0.95, RefluxFactor = 1.3 }).Columns).Split.Size!;

        Near(6.4269, size.MinimumStages, 1e-5);
        Near(1.1, size.MinimumReflux);
        Near(1.43, size.Reflux);
        Near(14.423, size.Stages, 1e-4);
    }

    [Fact]
    public void A_model_keeps_the_recovery_that_its_problem_was_made_with()
    {
        var problem = ProblemTables.Read(Folder).ToProblemFor(new() { Recovery = 0.95 });

        var size = Assert.Single(Solve(problem, new() { RefluxFactor = 2 }).Columns).Split.Size!;

        Near(Math.Log(19 * 19) / Math.Log(2.3766032), size.MinimumStages);
    }

    [Fact]
    public void A_split_too_easy_for_Underwood_still_gets_a_finite_column()
    {
        Write("components", "component,flow,boiling_point,heat_of_vaporization,volatility\nA,50,330,29,5000\nB,50,400,36,1\n");

        Assert.Equal(0.01, OnlySplit().Size!.MinimumReflux);
        Assert.InRange(OnlySplit().Size!.Stages!.Value, 2, 20);
    }
}
