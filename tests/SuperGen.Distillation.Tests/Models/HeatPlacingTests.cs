using SuperGen.Benchmarks.HeatIntegration;
using SuperGen.Distillation.Models;

namespace SuperGen.Distillation.Tests.Models;

public class HeatPlacingTests
{
    private static readonly double[] Approaches = [10, 0, 25, 4.5];

    [Theory]
    [MemberData(nameof(Problems.Seeds), 60, MemberType = typeof(Problems))]
    public void Every_sequence_is_ranked_at_the_cost_that_enumeration_gives(int seed)
    {
        var problem = seed % 2 == 0 ? WithFloors(3 + seed % 3, seed) : Problems.Varied(seed % 20 == 1 ? 6 : 3 + seed % 3, seed);
        var approach = Approaches[seed / 2 % Approaches.Length];

        double[] costs = [.. Ranked(problem, approach, CancellationToken.None).Select(found => found.LeastCost)];

        var expected = Enumeration.Ranked(problem, approach);
        Assert.Equal(expected.Length, costs.Length);
        Assert.All(expected.Zip(costs), pair => DesignAssert.Near(pair.First.Cost, pair.Second));
    }

    [Theory]
    [MemberData(nameof(Problems.Seeds), 10, MemberType = typeof(Problems))]
    public void A_column_runs_no_colder_than_its_own_floor(int seed)
    {
        var problem = WithFloors(3 + seed % 2, seed);
        var expected = Enumeration.Ranked(problem, approach: 10);
        var formulation = seed % 5 == 0 ? HeatFormulation.Paper : HeatFormulation.Tight;

        foreach (var layout in new[] { DistillationLayout.Stn, DistillationLayout.Sen })
        {
            var options = new DistillationOptions { Layout = layout, HeatIntegration = true, Formulation = formulation };
            DesignAssert.RanksLike(expected, problem, options, count: 2);
            DesignAssert.RanksLike(expected, problem, options, count: 1, new() { TuneSolver = false });
        }
    }

    [Fact]
    public void A_ranking_that_is_cut_short_claims_no_more_than_is_true()
    {
        var problem = RandomProblems.Make(5, seed: 3);
        using var cancellation = new CancellationTokenSource();
        var costs = new List<double>();

        foreach (var found in Ranked(problem, approach: 10, cancellation.Token))
        {
            costs.Add(found.LeastCost);
            cancellation.Cancel();
        }

        var expected = Enumeration.Ranked(problem, approach: 10);
        Assert.InRange(costs.Count, 1, expected.Length - 1);
        Assert.All(expected.Zip(costs), pair => Assert.True(pair.Second <= pair.First.Cost + 1e-6));
    }

    private static IEnumerable<(Placement Placement, double LeastCost)> Ranked(
        DistillationProblem problem, double approach, CancellationToken cancellation)
    {
        var (mixtures, range) = (new Mixtures(problem), new TemperatureRange(problem.Utilities, approach));
        Separation[] tasks = [.. problem.Splits.Select(split => new HeatedSplit(split, mixtures, range))];
        return SequenceRanking.Of(tasks, problem.Components.Count, range, cancellation);
    }

    /// <summary>The heavier a split's top, the hotter its floor. Some floors are below the coldest utility.</summary>
    private static DistillationProblem WithFloors(int components, int seed)
    {
        var (varied, random) = (Problems.Varied(components, seed), new Random(seed));
        var splits = varied.Splits.Select(split => split with { CondenserTemperature = 280 + 20 * split.First + random.Next(50) });
        return new(varied.Components, [.. splits], varied.Utilities);
    }
}
