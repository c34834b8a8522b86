using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class HoldingTests
{
    private const string Units = "[Equipment] Unit A { get; } = new(); [Equipment] Unit B { get; } = new();\n";

    [Theory]
    [InlineData("SG0010", "[Equipment] Unit «Again» => A;")]
    [InlineData("SG0010", "[Variable] Var X { get; } = new(); [Variable] Var[] «All» => [X];")]
    [InlineData("SG0010", "[State] State S { get; } = new(); [State] State «T» => S;")]
    [InlineData("SG0207", "[Disjunction] Block[] «Choice» => [];")]
    [InlineData("SG0207", "[Disjunction] Block[][] «Choices» => [[A, B], []];")]
    [InlineData("SG0207", "[Disjunction] Constraint «Choice» => Constraint.Any();")]
    [InlineData("SG0209", "[Disjunction] Block[] «Choice» => [A, B, A];")]
    [InlineData("SG0209", "[Disjunction] IEnumerable<Block> «Choice»() { yield return A; yield return A; }")]
    [InlineData("SG0210", "[Equipment(Permanent = true)] Unit C { get; } = new(); [Disjunction] Block[] «Choice» => [A, C];")]
    [InlineData("SG0211", "[Disjunction] Block[] First => [A, B]; [Disjunction] Block[] «Second» => new Block[] { B };")]
    [InlineData("SG0303", "[Disjunct] Mode «Lost» { get; } = new();")]
    public void Each_mistake_is_named_as_at_Build(string id, string members) => Finds(id, Model(Units + members)).AsBuildDoes();

    [Theory]
    [InlineData("SG0010", "[Variable] Var X { get; } = new(); [Block] K Part => field ??= new(X);", "[Block] partial class K(Var given) : Block { [Variable] Var «Mine» { get; } = given; }")]
    [InlineData("SG0012", "[Block] K Part { get; } = new();", "[Block] partial class K : Block { [Block] K «Self» => this; }")]
    [InlineData("SG0208", "[Task] K Part { get; } = new();", "[Task] partial class K : Block { [Disjunction] Block[] «Choice» => []; }")]
    [InlineData("SG0207", "[Block] K Part { get; } = new();", "[Block] partial class K : Block { [Disjunction] Block[] «Choice» => []; }")]
    [InlineData("SG0209", "[Task] K[] Parts { get; } = [new(), new()];", "[Task] partial class K : Block { [Equipment] Unit U { get; } = new(); [Disjunction] Block[] «Choice» => [U, U]; }")]
    [InlineData("SG0209", "[Task] K[] Parts => field ??= [.. new int[n].Select(_ => new K())];", "[Task] partial class K : Block { [Equipment] Unit U { get; } = new(); [Disjunction] Block[] «Choice» => [U, U]; }")]
    [InlineData("SG0210", "[Disjunction] Block[] «Choice» { get; } = [new K(), new Unit()];", "[Task(Permanent = true)] partial class K : Block;")]
    [InlineData("SG0012", "[Block] K Part { get; } = new();", "[Block] partial class K : Block { [Block] K «Inner» { get; } = new(); }")]
    [InlineData("SG0012", "", "[Block] partial class K : Block { public K(int depth) { Inner = new(depth + 1); } [Block] K «Inner» { get; } }")]
    [InlineData("SG0012", "", "[Block] partial class K : Block { [Task] L «Inner» => field ??= new(); } [Task] partial class L : Block { [Block] K Outer => field ??= new(); }")]
    [InlineData("SG0303", "[Disjunct] public Mode «Lost» { get; } = new();", "class Report { bool On(M model, Solution best) => best[model.Lost]; }")]
    public void A_mistake_in_a_block_is_reported_once(string id, string members, string classes) => Finds(id, Model(members, classes));

    [Theory]
    [InlineData("[Disjunction] Block[] Choice => [A, B]; [Disjunction] Block[][] None => []; [Disjunction] Constraint[] Nothing => [];", "")]
    [InlineData("[Disjunction] Block[] Choice => flag ? [A, B] : [];", "")]
    [InlineData("[Disjunction] Block[] First => [A]; [Disjunction] Block[] Second => [flag ? B : A];", "")]
    [InlineData("[Disjunction] HashSet<Block> Choice => [A, A];", "")]
    [InlineData("[Task(Permanent = false)] K C { get; } = new(); [Disjunction] Block[] Choice => [A, C];", "[Task(Permanent = true)] partial class K : Block;")]
    [InlineData("[Block] K Tree { get; } = new(3);", "[Block] partial class K(int depth) : Block { [Block] K[] Inner => field ??= depth > 0 ? [new(depth - 1)] : []; }")]
    [InlineData("[Block] K Tree { get; } = new([new([])]);", "[Block] partial class K(K[] inner) : Block { [Block] K[] Inner => inner; }")]
    [InlineData("[Disjunct] Mode C { get; } = new(); [Logic] Proposition P => A.Implies(C);", "")]
    [InlineData("[Disjunct] Mode C { get; } = new(); [Cost] Expr Reward => -C.Binary;", "")]
    [InlineData("[Disjunct] Mode C { get; } = new(); [Disjunction] IEnumerable<Block> Choice => new Block[] { A, C }.Take(n);", "")]
    [InlineData("[Disjunct] K C => field ??= new(A);", "[Disjunct] partial class K(Block other) : Block { [Logic] Proposition P => Implies(other); }")]
    public void Near_misses_give_nothing(string members, string classes)
    {
        IsSilent(Model(Units + members, classes));
        Assert.Empty(new Analyzed(Model(Units + members, classes)).AtBuild());
    }
}
