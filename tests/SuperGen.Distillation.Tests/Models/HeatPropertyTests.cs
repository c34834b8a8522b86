using SuperGen.Benchmarks.HeatIntegration;
using static SuperGen.Distillation.DistillationLayout;

namespace SuperGen.Distillation.Tests.Models;

public class HeatPropertyTests
{
    private static readonly double[] Approaches = [10, 0, 10, 25, 4.5];

    [Theory]
    [MemberData(nameof(Problems.Seeds), 28, MemberType = typeof(Problems))]
    public void Stn_and_sen_rank_the_sequences(int seed)
    {
        var problem = Problems.Varied(seed == 1 ? 2 : seed % 9 == 0 ? 5 : seed % 4 == 0 ? 3 : 4, seed);
        var approach = Approaches[seed % Approaches.Length];
        var expected = Enumeration.Ranked(problem, approach);

        foreach (var layout in new[] { Stn, Sen })
            DesignAssert.RanksLike(expected, problem, Heat(layout) with { Approach = approach }, count: 2, SequencePropertyTests.Solving(seed));
    }

    [Theory]
    [MemberData(nameof(Problems.Seeds), 6, MemberType = typeof(Problems))]
    public void The_papers_formulation_has_the_same_optimum(int seed)
    {
        var problem = Problems.Varied(seed % 3 == 0 ? 4 : 3, seed);
        var expected = Enumeration.Ranked(problem, approach: 10);

        foreach (var layout in new[] { Stn, Sen })
            DesignAssert.RanksLike(expected, problem, Heat(layout) with { Formulation = HeatFormulation.Paper }, count: 1);
    }

    [Theory]
    [InlineData(Stn, HeatFormulation.Tight, 0, 0.03)]
    [InlineData(Sen, HeatFormulation.Tight, 0, 0.03)]
    [InlineData(Stn, HeatFormulation.Paper, 0.4, 0.8)]
    public void The_mean_root_gap_is_small_only_with_the_valid_rows(DistillationLayout layout, HeatFormulation formulation, double least, double most)
    {
        double[] gaps =
        [
            .. from seed in Enumerable.Range(1, 10)
               let problem = RandomProblems.Make(4 + seed % 2, seed)
               let relaxation = DistillationModel.Create(problem, Heat(layout) with { Formulation = formulation }).Build().SolveRelaxation()
               select 1 - relaxation.Objective / Enumeration.Ranked(problem, approach: 10)[0].Cost,
        ];

        Assert.All(gaps, gap => Assert.True(gap > -1e-9, "The relaxation cuts off the optimum."));
        Assert.InRange(gaps.Average(), least, most);
    }

    [Theory]
    [InlineData(Stn)]
    [InlineData(Sen)]
    public void Columns_that_fit_exactly_are_stacked(DistillationLayout layout)
    {
        // Two columns of 20.1 K and three approaches of 10.1 K fill the 70.5 K between the utilities.
        var problem = new DistillationProblem(
            [new("A", 10), new("B", 10), new("C", 20)],
            [new("A/BC", 0, 0, 0.75, 20.1), new("B/C", 0, 0, 1, 20.1)],
            [new("water", false, 0, 300.1), new("steam", true, 1, 370.6)]);
        var model = DistillationModel.Create(problem, Heat(layout) with { Approach = 10.1 });

        var design = model.ReadDesign(model.Solve());

        DesignAssert.Near(30, design.Cost);
        DesignAssert.Near(30, Assert.Single(design.Matches, match => match.Utility is null).Heat);
    }

    [Fact]
    public void Too_many_stacks_are_left_out_and_the_other_rows_still_bound_the_heat()
    {
        var usual = RandomProblems.Make(9, seed: 1);
        var problem = new DistillationProblem(usual.Components, usual.Splits.Select(split => split with { TemperatureDifference = 1 }), usual.Utilities);

        var milp = DistillationModel.Create(problem, Heat(Stn)).Build();

        // The feed's split cannot be heated for less than its duty in the cheapest steam.
        var feed = usual.Components.Sum(component => component.Flow);
        var leastDuty = usual.Splits.Where(split => split is { First: 0, Last: 8 }).Min(split => split.HeatDuty * feed);
        Assert.InRange(milp.Columns, 1, 1000);
        Assert.InRange(milp.SolveRelaxation().Objective, 28 * leastDuty, Enumeration.Cheapest(problem));
    }

    private static DistillationOptions Heat(DistillationLayout layout) => new() { Layout = layout, HeatIntegration = true };
}
