namespace SuperGen.Networks.Tests;

public class RandomNetworkTests
{
    private static readonly int Depth = int.TryParse(Environment.GetEnvironmentVariable("SUPERGEN_TEST_DEPTH"), out var depth) ? depth : 1;

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count * Depth)];

    [Theory]
    [MemberData(nameof(Seeds), 30)]
    public void The_optimum_is_that_of_a_plain_model(int seed) => Compare(new(seed));

    [Theory]
    [MemberData(nameof(Seeds), 10)]
    public void So_it_is_where_only_cost_limits_the_sizes(int seed) => Compare(new(1000 + seed, openMarkets: true));

    [Theory]
    [MemberData(nameof(Seeds), 8)]
    public void So_it_is_under_a_limit_on_an_impact(int seed)
    {
        var random = new RandomNetwork(2000 + seed);
        var network = ProcessNetwork.Read(random.Tables());
        var best = network.Solve();
        var most = best.HasDesign ? 0.7 * best[network.Impact("CO2")] : 1;

        using var plain = new PlainNetwork(random);
        plain.LimitImpact(most);
        AssertSame(plain.Solve(), network.Solve(new() { Subject = network.Impact("CO2") <= most }));
    }

    [Theory]
    [MemberData(nameof(Seeds), 6)]
    public void Ranked_designs_differ_in_what_is_built_and_cost_what_the_plain_model_says(int seed)
    {
        var random = new RandomNetwork(3000 + seed);
        var network = ProcessNetwork.Read(random.Tables());
        SizedBlock[] all = [.. network.Units.Values, .. network.Stores.Values];
        var seen = new HashSet<string>();
        foreach (var design in network.Build().Rank().Take(3))
        {
            using var plain = new PlainNetwork(random);
            if (design.HasDesign)
            {
                string[] built = [.. all.Where(block => design[block]).Select(block => block.Name!)];
                Assert.True(seen.Add(string.Join(", ", built)));
                plain.BuildOnly(built);
            }

            AssertSame(plain.Solve(), design);
        }
    }

    private static void Compare(RandomNetwork random)
    {
        using var plain = new PlainNetwork(random);
        AssertSame(plain.Solve(), ProcessNetwork.Read(random.Tables()).Solve());
    }

    private static void AssertSame(double? expected, Solution actual)
    {
        Assert.True(
            actual.Status == (expected is null ? SolveStatus.Infeasible : SolveStatus.Optimal), $"Expected {expected}, but got {actual}");
        if (expected is { } cost)
            Near.Equal(cost, actual.Objective);
    }
}
