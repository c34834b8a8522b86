using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

/// <summary>Results, and the parts of a model that are off or absent on purpose.</summary>
public class IntentTests
{
    private const string Pumps = "[Equipment] Unit A { get; } = new(); [Equipment] Unit B { get; } = new(); [Logic] Proposition Needs => B.Implies(A);";

    [Fact]
    public void Logic_that_is_meant_to_rule_blocks_out_gives_no_warning()
    {
        var analyzed = new Analyzed(Model(Pumps + "[Logic(RulesOut = true)] Proposition Banned => !A;"));
        Assert.Empty(analyzed.Findings);
        Assert.Empty(analyzed.AtBuild());
    }

    [Fact]
    public void It_does_not_excuse_other_logic() => Finds("SG0302", Model(
        Pumps + "[Logic(RulesOut = true)] Proposition Banned => !A; [Equipment] Unit «C» { get; } = new(); [Logic] Proposition Slip => !C;"))
        .AsBuildDoes();

    [Fact]
    public void It_can_still_contradict() => Finds("SG0301", Model(
        Pumps + "[Logic] Proposition Wanted => B; [Logic(RulesOut = true)] Proposition «Banned» => !A;")).AsBuildDoes();

    [Fact]
    public void A_unit_that_is_given_no_size_is_a_warning() => Finds("SG0107", Model(
        "[Equipment] Tank «Small» { get; } = new(most: 1, least: 5);",
        "[Equipment] partial class Tank(double least, double most) : Block { [Variable] Var Level { get; } = new(least, most); }")).AsBuildDoes();

    [Fact]
    public void A_result_is_an_expression() => Finds("SG0004", Model("[Result] double «Rent» => 5;")).AsBuildDoes();

    [Fact]
    public void A_null_block_of_a_nullable_type_is_no_finding() => IsSilent(Model(
        "[Equipment] Unit? Spare => field ??= flag ? new() : null; [Equipment] Unit? None => null; [Result] Expr Count => Spare?.Binary ?? 0;"));
}
