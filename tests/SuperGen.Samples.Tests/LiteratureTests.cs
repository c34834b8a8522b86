using static SuperGen.Samples.Tests.Answers;

namespace SuperGen.Samples.Tests;

/// <summary>Each sample's file names the source of its optimum. The few that no source gives come from a separate big-M model.</summary>
public class LiteratureTests
{
    private static readonly Dictionary<string, double> Optima = new()
    {
        ["sharp-split"] = 3308.33,
        ["two-reactors"] = 1000 + 520 * 100 / 0.9,
        ["heat-utilities"] = 0.383275,
        ["heat-matches"] = 5,
        ["kondili-10"] = 2037.6667,
        ["kondili-16"] = 4870.3333,
        ["purchasing"] = 6797.5397,
        ["purchasing-published"] = 6797.5397,
        ["purchasing-spot"] = 6752.7174,
        ["jobshop-3"] = 11,
        ["jobshop-7"] = 32,
        ["strip-4"] = 11,
        ["strip-4-logic"] = 13,
        ["strip-8"] = 11,
    };

    public static TheoryData<string> Names => [.. Optima.Keys];

    [Theory, MemberData(nameof(Names))]
    public void The_hull_reaches_the_optimum(string name) => Optimum(Optima[name], Create(name));

    [Theory]
    [InlineData("sharp-split"), InlineData("two-reactors"), InlineData("heat-matches"), InlineData("kondili-10"), InlineData("purchasing")]
    [InlineData("jobshop-3"), InlineData("jobshop-7"), InlineData("strip-4"), InlineData("strip-4-logic"), InlineData("strip-8")]
    public void Big_M_reaches_it_too(string name) => Optimum(Optima[name], Create(name), new() { Reformulation = Reformulation.BigM });

    public static TheoryData<string> QuickNames => [.. Optima.Keys.Except(["kondili-16", "purchasing-published", "strip-8"])];

    [Theory, MemberData(nameof(QuickNames))]
    public void HiGHS_reaches_it_too(string name) => Optimum(Optima[name], Create(name), new() { Solver = Solver.Highs });

    [Theory, MemberData(nameof(QuickNames))]
    public void CBC_reaches_it_too(string name) => Optimum(Optima[name], Create(name), new() { Solver = Solver.Cbc });

    [Fact]
    public void Every_sample_in_the_gallery_has_a_known_answer() => Assert.Equal(
        ["flowsheet-stn", "flowsheet-vte", "flowsheet-sen", "flowsheet-purge", "six-tenths"],
        Sample.All.Select(sample => sample.Name).Except(Optima.Keys));

    [Fact]
    public void The_five_distillation_sequences_are_ranked_as_published()
    {
        var plant = SharpSplit.Textbook();
        var ranked = plant.Build().Rank().Select(design =>
            (string.Join(' ', plant.Columns.Where(column => design[column]).Select(column => column.Name)), Math.Round(design.Objective, 3)));

        Assert.Equal(
            [("AB/CD A/B C/D", 3308.33), ("A/BCD B/CD C/D", 3927.36), ("ABC/D AB/C A/B", 4102.53), ("A/BCD BC/D B/C", 4123.155), ("ABC/D A/BC B/C", 4573.98)],
            ranked);
    }

    [Fact]
    public void Both_reactors_are_ranked_with_their_levels()
    {
        var plant = new TwoReactors();
        var ranked = plant.Build().Rank().Select(design =>
            (Math.Round(design.Objective, 1), Math.Round(design[plant.First.Level], 3), Math.Round(design[plant.Second.Level], 3)));

        Assert.Equal([(58777.8, 0, 111.111), (87714.3, 142.857, 0)], ranked);
    }

    [Fact]
    public void The_utility_loads_are_the_published_ones()
    {
        var network = HeatRecovery.FourStreams();
        var best = network.Solve();

        Near(345.9, best[network.Heating]);
        Near(747.5, best[network.Cooling]);
    }

    [Fact]
    public void Exactly_two_sets_of_five_matches_recover_the_heat()
    {
        var network = HeatRecovery.FourStreams().ThenFewestMatches();
        var sets = network.Build().Rank().TakeWhile(design => design.Objective < 5.5)
            .Select(design => string.Join(' ', network.Matches.Where(match => design[match]).Select(match => match.Name)));

        Assert.Equal(["H1-C1 H1-CU H2-C1 H2-C2 HU-C2", "H1-C1 H2-C1 H2-C2 H2-CU HU-C2"], sets.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_batch_plant_has_a_task_for_each_batch_that_could_finish_in_time() =>
        Assert.Equal((75, 123), (Kondili.Schedule(10).Batches.Length, Kondili.Schedule(16).Batches.Length));

    private static Model Create(string name) => Sample.All.Single(sample => sample.Name == name).Create();
}
