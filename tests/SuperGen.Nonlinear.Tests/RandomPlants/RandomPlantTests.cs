namespace SuperGen.Nonlinear.Tests.RandomPlants;

/// <summary>
/// A design is priced again by plain arithmetic, so it is no better than the true optimum; and it is no worse than any point
/// of the grid. Set SUPERGEN_TEST_DEPTH for more plants.
/// </summary>
public class RandomPlantTests
{
    private const double Tolerance = 2e-5;

    private static readonly Measures[] Systems =
    [
        new(1, 1, 1, 1),
        new(Size: 1e3, Heat: 1e2, Output: 1e6, Money: 1e6),
        new(Size: 1e-4, Heat: 1e-2, Output: 1e-7, Money: 1e-6),
        new(Size: 1e5, Heat: 1e-2, Output: 1e-6, Money: 1e7),
        new(Size: 1e-3, Heat: 1e4, Output: 1e7, Money: 1e-3),
    ];

    private static readonly SolveOptions[] Forms = [new(), new() { Reformulation = Reformulation.BigM },
        new() { Reduce = false }, new() { TuneSolver = false }];

    private static int Depth => int.TryParse(Environment.GetEnvironmentVariable("SUPERGEN_TEST_DEPTH"), out var depth) ? depth : 1;

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(0, count * Depth)];

    /// <summary>With plain roots, or its default rounding, SCIP gets these wrong. Greater depths reach them anyway.</summary>
    public static TheoryData<int> Delicate => [.. new[] { 75, 225, 395, 474, 825 }.Where(seed => seed >= 8 * Depth)];

    [Theory]
    [MemberData(nameof(Seeds), 8)]
    [MemberData(nameof(Delicate))]
    public void The_optimum_is_that_of_enumeration_in_any_units(int seed)
    {
        var data = PlantData.Of(seed);
        var best = data.Enumerate().Values.Min();
        foreach (var (measures, index) in Systems.Select((measures, index) => (measures, index)))
        {
            var plant = new RandomPlant(data, measures);
            var solution = plant.Solve(index == seed % Systems.Length ? Forms[seed % Forms.Length] : null);
            Assert.DoesNotContain(solution.Warnings, warning => warning.Id == "SG0108");
            if (solution.Status == SolveStatus.Infeasible)
            {
                Assert.True(double.IsInfinity(best), $"{measures}: called infeasible, but the grid has a design of {best}.");
                continue;
            }

            Assert.True(solution.Status == SolveStatus.Optimal, $"{measures}: {solution}");
            Assert.True(Repriced(data, plant, measures, solution) <= best + Tolerance,
                $"{measures}: {solution}, but the grid has {best}.");
        }
    }

    [Theory]
    [MemberData(nameof(Seeds), 4)]
    public void Ranking_finds_the_best_design_of_every_set_of_units(int seed)
    {
        var (data, measures) = (PlantData.Of(1_000 + seed), Systems[seed % Systems.Length]);
        var plant = new RandomPlant(data, measures);
        var ranked = plant.Build().Rank(plant.Units).Where(solution => solution.Status != SolveStatus.Infeasible).ToList();
        Assert.All(ranked, solution => Assert.True(solution.Status == SolveStatus.Optimal, solution.ToString()));
        var costs = ranked.ToDictionary(solution =>
            PlantData.KeyOf(StatesIn(plant, solution)), solution => Repriced(data, plant, measures, solution));

        Assert.All(costs.Values.Zip(costs.Values.Skip(1)), pair => Assert.True(pair.First <= pair.Second + Tolerance));

        // A set whose best design has an idle unit is skipped, and only a unit that can have no size can be idle.
        foreach (var (units, cost) in data.Enumerate().Where(entry => double.IsFinite(entry.Value)))
        {
            var mayBeIdle = data.Units.Where((_, i) => units[i] == '1').Any(unit => unit.Least == 0);
            Assert.True(costs.TryGetValue(units, out var found) ? found <= cost + Tolerance : mayBeIdle, $"{units}: {found} for {cost}.");
        }
    }

    private static int[] StatesIn(RandomPlant plant, Solution solution) =>
        [.. plant.Units.Select(unit => solution[unit.Booster] ? 2 : solution[unit] ? 1 : 0)];

    private static double Repriced(PlantData data, RandomPlant plant, Measures measures, Solution solution)
    {
        var sizes = plant.Units.Select(unit => solution[unit.Size] / measures.Size).ToArray();
        var cost = data.CostOf(StatesIn(plant, solution), sizes, solution[plant.Heat] / measures.Heat, tolerance: 1e-6);
        Assert.Equal(cost, solution.Objective / measures.Money, 1e-6);
        return cost;
    }
}
