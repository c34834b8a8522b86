using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class BoundTests
{
    private const string Classes = """
        [Disjunct] partial class Below(Var x) : Block { [Constraint] Constraint Cap => x <= 3; }
        [Disjunct] partial class Above(Var x) : Block { [Constraint] Constraint Floor => x >= 5; }
        """;

    private const string Plant = """
        [State] State A { get; } = State.Feed(price: 1);
        [State] State C { get; } = State.Product(price: 2);
        [Task] Reactor T => field ??= new(A, C, yield: 0.9);
        """;

    private const string Reactor = """
        [Task] partial class Reactor(State from, State to, double yield) : Block
        {
            [Inlet] public Flow «In» { get; } = new(from);
            [Outlet] public Flow Out { get; } = new(to);
            [Constraint] Constraint Balance => Out == yield * In;
            [Cost] Expr Cost => 10 + In;
        }
        """;

    [Theory]
    [InlineData("[Variable] Var «X» { get; } = new(); [Disjunction] Constraint Gap => X <= 1 || X >= 5; [Minimize] Expr Goal => X;")]
    [InlineData("[Variable] Var «X» { get; } = new(double.NegativeInfinity, 9); [Constraint] Constraint Gap => X <= 1 || 2 * X >= 5;")]
    [InlineData("[Variable] Var «X» { get; } = new(); [Disjunction] Block[] Gap => field ??= [new Below(X), new Above(X)];")]
    public void A_variable_that_one_alternative_limits_and_another_lets_grow_is_refused(string members) => Finds("SG0401", Model(members, Classes)).AsBuildDoes();

    [Fact]
    public void A_conditional_block_needs_a_bound_for_its_own_variable() => Finds("SG0401", Model(
        "[Task] K T { get; } = new();",
        "[Task] partial class K : Block { [Variable] Var «Size» { get; } = new(); [Constraint] Constraint Least => Size >= 2; [Cost] Expr Cost => Size; }")).AsBuildDoes();

    [Fact]
    public void A_flowsheet_with_no_limit_anywhere_is_one_finding() => Finds("SG0401", Model(Plant, Reactor)).AsBuildDoes();

    [Theory]
    [InlineData("[Disjunction] Constraint Gap => X <= 1 || X == 5;")]
    [InlineData("[Disjunction] Constraint Gap => X >= 1 || X >= 5;")]
    [InlineData("[Disjunction] Constraint Gap => X <= 1 || X >= 5; [Constraint] Constraint Cap => -X >= -n * 9;")]
    [InlineData("[Disjunction] Constraint Gap => X <= 1 || X >= 5; [Variable] Var Y { get; } = new(max: 9); [Constraint] Constraint Cap => X <= Y;")]
    [InlineData("[Disjunction] Constraint Gap => X <= 1 || X >= 5; [Constraint] IEnumerable<Constraint> Caps => new[] { 9.0 }.Select(cap => X <= cap);")]
    [InlineData("[Disjunction] Block[] Only => field ??= [new Below(X)];")]
    [InlineData("[Disjunction] Block[] Both => field ??= [new Below(X), new Below(X)];")]
    [InlineData("[Constraint] Constraint Floor => X >= 1;")]
    public void A_bound_that_is_derived_or_not_needed_gives_nothing(string members)
    {
        var source = Model("[Variable] Var X { get; } = new();" + members, Classes);
        IsSilent(source);
        Assert.Empty(new Analyzed(source).AtBuild());
    }

    [Theory]
    [InlineData("State.Feed(price: 1)", "State.Feed(price: 1, max: n)")]
    [InlineData("State.Product(price: 2)", "State.Product(price: 2, max: 5)")]
    [InlineData("[Task] Reactor", "[Constraint] Constraint Demand => C.Delivery == 4; [Task] Reactor")]
    [InlineData("[Task] Reactor", "[Task(Permanent = true)] Reactor")]
    public void One_limit_anywhere_may_bound_a_flowsheet(string before, string after)
    {
        var source = Model(Plant.Replace(before, after), Reactor);
        IsSilent(source);
        Assert.Empty(new Analyzed(source).AtBuild());
    }
}
