using SuperGen.Collecting;

namespace SuperGen.Tests.Rules;

/// <summary>The checks at Build, on models whose logic comes from data.</summary>
public partial class ModelRulesTests
{
    [Fact]
    public void Logic_that_is_100000_deep_is_decided()
    {
        var model = new Units(2, units => [Enumerable.Range(0, 100_000).Aggregate((Proposition)units[0], (chain, _) => chain & units[1]), !units[0]]);
        Assert.StartsWith("SG0301: 'Rules[1]' contradicts 'Rules[0]',", Refusal(model).Message);
    }

    [Fact]
    public void A_shared_part_is_read_once()
    {
        var model = new Units(1, units => [Enumerable.Range(0, 200).Aggregate(!units[0], (part, _) => part & part)]);
        Assert.Equal("All[0]", Assert.Single(Warnings(model)).Path);
    }

    [Fact]
    public void One_dead_block_is_found_among_thousands()
    {
        var model = new Units(4_500, units => [.. units.Chunk(150).Select(group => Logic.Exactly(1, group)), units[1234].Implies(units[1235])]);
        Assert.StartsWith("'All[1234]' can never be on, because of 'Rules[8]' and 'Rules[30]'.", Assert.Single(Warnings(model)).Message);
    }

    [Fact]
    public void A_long_clash_is_cut_short_in_the_message()
    {
        var fault = Refusal(new Units(20, units => [units[0], .. units.Zip(units.Skip(1), (first, next) => first.Implies(next)), !units[^1]]));
        Assert.Equal(("SG0301", "Rules[20]"), (fault.Id, fault.Path));
        Assert.Contains("'Rules[5]', 'Rules[6]' and 13 more, so", fault.Message);
    }

    [Fact]
    public void A_proof_that_would_take_an_age_is_left_to_the_solver()
    {
        const int Holes = 14;
        var model = new Units(Holes * (Holes + 1), units =>
        [
            .. units.Chunk(Holes).Select(Logic.Any),
            .. Enumerable.Range(0, Holes).Select(hole => Logic.AtMost(1, units.Where((_, i) => i % Holes == hole))),
        ]);
        Assert.Null(Record.Exception(() => ModelRules.ThrowOnErrors(Collector.Collect(model))));
    }

    private static ModelException Refusal(Model model) => Assert.Throws<ModelException>(() => model.Build());

    private static IEnumerable<ModelWarning> Warnings(Model model) => ModelRules.Warnings(Collector.Collect(model));

    [Equipment]
    private sealed partial class Unit : Block;

    [Model]
    private sealed partial class Units(int count, Func<Block[], Proposition[]> rules) : Model
    {
        [Equipment] Unit[] All { get; } = [.. Enumerable.Range(0, count).Select(_ => new Unit())];

        [Logic] Proposition[] Rules => rules(All);
    }
}
