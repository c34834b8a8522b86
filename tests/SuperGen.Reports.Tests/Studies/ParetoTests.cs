namespace SuperGen.Reports.Tests.Studies;

public class ParetoTests
{
    private static readonly StudyOptions Two = new() { Workers = 2, ShowProgress = false };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void A_front_of_separate_designs_is_found_whole(int seed)
    {
        // Small whole numbers, zero among them, make ties in both objectives.
        var random = new Random(seed);
        var measures = Enumerable.Range(0, 4).Select(_ => (Cost: random.Next(0, 6), Saves: random.Next(0, 9))).ToArray();
        var all = Enumerable.Range(0, 1 << measures.Length).Select(bits => measures.Where((_, index) => (bits >> index & 1) == 1))
            .Select(bought => (Cost: (double)bought.Sum(measure => measure.Cost), Steam: 100.0 - bought.Sum(measure => measure.Saves))).Distinct().ToList();
        var expected = all.Where(point => !all.Exists(other => other != point && other.Cost <= point.Cost && other.Steam <= point.Steam)).Order();

        var front = Study.Pareto(() => new Savings(measures), plant => plant.TotalCost, plant => plant.Steam, points: 17, Two);

        Assert.Equal(expected, Values(front));
        Assert.Equal((SolveStatus.Optimal, true), (front.Status, front.IsComplete));
    }

    [Fact]
    public void A_point_close_to_its_neighbour_is_not_missed()
    {
        var front = Study.Pareto(() => new Savings([(1, 1), (10, 90)]), plant => plant.TotalCost, plant => plant.Steam, points: 5, Two);

        Assert.Equal([(0, 100), (1, 99), (10, 10), (11, 9)], Values(front));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_continuous_front_is_sampled_evenly_with_any_number_of_workers(int workers)
    {
        var front = Study.Pareto(() => new Blend(), blend => blend.TotalCost, blend => blend.Steam, points: 5, Two with { Workers = workers });

        Assert.Equal([(10, 10), (15, 7.5), (20, 5), (25, 2.5), (30, 0)], Values(front));
        Assert.Equal(2.5, front.Points[1].Solution[front.Points[1].Model.Power], 6);
        Assert.False(front.IsComplete);
    }

    [Fact]
    public void A_front_of_slopes_and_jumps_is_covered_without_twins()
    {
        var front = Study.Pareto(() => new Processes(), plant => plant.Cash, plant => plant.Steam, points: 14, Two);

        // The first process is beaten below 900 of steam, where the second is as cheap.
        double Least(double steam) => steam > 900 ? 2000 - steam : steam is >= 500 and <= 700 ? 2500 - 2 * steam : steam == 100 ? 3000 : double.NaN;
        var points = Values(front).ToList();
        Assert.Equal(14, points.Count);
        Assert.All(points, point => Assert.Equal(Least(point.Second), point.First, 1e-3));
        Assert.All(points.Zip(points.Skip(1)), pair => Assert.InRange(pair.First.Second - pair.Second.Second, 1, 500));
        Assert.Contains((1100, 700), points);
    }

    [Fact]
    public void Objectives_that_agree_give_one_point()
    {
        var front = Study.Pareto(() => new Blend(), blend => blend.TotalCost, blend => -blend.Steam, options: Two);

        Assert.Equal([(10, -10)], Values(front));
        Assert.True(front.IsComplete);
    }

    [Fact]
    public void A_search_that_cannot_go_on_says_why()
    {
        var infeasible = Study.Pareto(() => new Evaporation(1, mostSteam: 3), plant => plant.TotalCost, plant => plant.Simple.Steam, options: Two);
        var unbounded = Study.Pareto(() => new Blend(), blend => blend.TotalCost, blend => -blend.Spare, options: Two);
        var cancelled = Study.Pareto(() => new Blend(), blend => blend.TotalCost, blend => blend.Steam, options: Two, cancellationToken: new(canceled: true));

        Assert.Equal([SolveStatus.Infeasible, SolveStatus.Unbounded, SolveStatus.Stopped], [infeasible.Status, unbounded.Status, cancelled.Status]);
        Assert.Equal([0, 0, 0], [infeasible.Points.Count, unbounded.Points.Count, cancelled.Points.Count]);
        Assert.Equal([false, false, false], [infeasible.IsComplete, unbounded.IsComplete, cancelled.IsComplete]);
    }

    [Fact]
    public void An_objective_from_another_model_is_a_fault()
    {
        var other = new Blend();

        Assert.Throws<ModelException>(() => Study.Pareto(() => new Blend(), blend => blend.TotalCost, _ => other.Steam, options: Two));
    }

    private static IEnumerable<(double First, double Second)> Values<TModel>(ParetoFront<TModel> front)
        where TModel : Model => front.Points.Select(point => (Math.Round(point.First, 5), Math.Round(point.Second, 5)));
}
