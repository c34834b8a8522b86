using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class LogicTests
{
    private const string A = "[Equipment] Unit A { get; } = new();\n";
    private const string Others = "[Equipment] Unit B { get; } = new(); [Equipment] Unit C { get; } = new();\n";
    private const string MarkedA = "[Equipment] Unit «A» { get; } = new();\n";

    [Theory]
    [InlineData("[Logic] Proposition «P» => A && !A;", "'P' contradicts itself")]
    [InlineData("[Logic] Proposition «P» => Logic.AtLeast(4, A, B, C);", "'P' contradicts itself")]
    [InlineData("[Logic] Proposition Need => A; [Logic] Proposition Aside => B || C; [Logic] Proposition Then => A.Implies(B); [Logic] Proposition «Ban» => !B;", "'Ban' contradicts 'Need' and 'Then'")]
    [InlineData("[Disjunction] Block[] Choice => [A, B, C]; [Logic] Proposition «Both» => Logic.All(A, B);", "'Both' contradicts the disjunction 'Choice'")]
    [InlineData("[Disjunction(Exclusive = false)] Block[] Choice => [A, B]; [Logic] Proposition «None» => Logic.AtMost(0, [A, B]);", "'None' contradicts the disjunction 'Choice'")]
    [InlineData("[Equipment(Permanent = true)] Unit D { get; } = new(); [Logic] Proposition «Ban» => !D;", "'Ban' contradicts the permanent block 'D'")]
    [InlineData("[Variable] BoolVar V { get; } = new(); [Logic] Proposition[] «Rules» => [A.Iff(V), B, A ^ V];", "'Rules[2]' contradicts 'Rules[0]'")]
    [InlineData("[Logic] Proposition[] Chain => [A, A.Implies(B), B.Implies(C), !C]; [Logic] Proposition «Short» => Logic.Exactly(1, C) && (A || B);", "'Short' contradicts 'Chain[3]'")]
    public void A_contradiction_names_the_fewest_clauses(string members, string words) =>
        Finds("SG0301", Model(A + Others + members), $"{words}, so no design is possible. Remove or loosen what is not meant.").AsBuildDoes();

    [Theory]
    [InlineData("[Logic] Proposition Ban => !A;", "'Ban'", "")]
    [InlineData("[Logic] Proposition Needs => A.Implies(B); [Disjunction] Block[] Choice => [A, B];", "'Needs' and the disjunction 'Choice'", "")]
    [InlineData("[Logic] Proposition Needs => B.Implies(A); [Logic] Proposition Ban => !A;", "'Ban'", "")]
    [InlineData("[Logic] Proposition Ban => !A && !B;", "'Ban'", " The same goes for 'B'.")]
    public void A_block_that_is_never_on_is_reported_for_its_root_cause(string members, string causes, string more) =>
        Finds("SG0302", Model(MarkedA + Others + members), $"'A' can never be on, because of {causes}. Loosen the logic, or remove the block.{more}").AsBuildDoes();

    [Theory]
    [InlineData("SG0302", "[Task] K «T» { get; } = new();", "[Logic] Proposition P => U && !U;")]
    [InlineData("SG0301", "[Task(Permanent = true)] K T { get; } = new();", "[Logic] Proposition «P» => U && !U;")]
    [InlineData("SG0301", "[Task] K T { get; } = new(); [Logic] Proposition «P» => T.U && !T;", "")]
    [InlineData("SG0302", "[Task] K «T» { get; } = new(); [Logic] Proposition P => !T;", "")]
    [InlineData("SG0301", "[Task] K[] T { get; } = [new(), new()]; [Logic] Proposition «P» => Logic.All(T);", "[Shared] DayOfWeek Slot => DayOfWeek.Monday;")]
    public void Logic_holds_only_while_its_block_is_on(string id, string members, string inner) =>
        Finds(id, Model(members, $"[Task] partial class K : Block {{ [Equipment] public Unit U {{ get; }} = new(); {inner} }}")).AsBuildDoes();

    [Fact]
    public void Connected_ports_take_part_in_the_logic() => Finds("SG0302", """
        [Model(Connected = true)] public partial class M(bool flag, int n) : Model
        {
            [State] State[] S { get; } = [State.Feed(), new(), State.Product()];
            [Task] Step First => field ??= new(S[0], S[1]);
            [Task] Step «Second» => field ??= new(S[1], S[2]);
            [Task] Step Direct => field ??= new(S[0], S[2]);
            [Logic] Proposition Ban => First.Implies(!Second) && Second.Implies(First);
        }
        """).AsBuildDoes();

    [Fact]
    public void A_dangling_state_explains_the_blocks_that_connectivity_keeps_off() => Finds("SG0202", Model(
        FlowsheetTests.Line + "[State] State «B» { get; } = new(); [Task] Step T => field ??= new(A, B);").Replace("[Model]", "[Model(Connected = true)]")).AsBuildDoes();

    [Fact]
    public void Clauses_from_data_do_not_hide_a_clash_among_the_others() => Finds("SG0301", Model(A + Others + """
        [Logic] Proposition Need => A && (flag ? B : C);
        [Logic] IEnumerable<Proposition> More => new[] { B, C }.Take(n).Select(unit => !unit);
        [Logic] Proposition «Ban» => !A;
        """));

    [Theory]
    [InlineData("[Logic] Proposition[] Rules => [A.Implies(B), !(B && C), A || C];")]
    [InlineData("[Disjunction(Exclusive = false)] Block[] Choice => [A, B]; [Logic] Proposition Both => A && B;")]
    [InlineData("[Logic] Proposition Need => A; [Logic] Proposition Ban => flag ? !A : Logic.True;")]
    [InlineData("[Logic] Proposition Need => A && B; [Logic] Proposition Few => Logic.AtMost(n, A, B, C);")]
    [InlineData("[Logic] Proposition Ban => Logic.Any([!A, .. new[] { B }.Take(n)]);")]
    [InlineData("[Logic] IEnumerable<Proposition> Rules() { yield return A; if (flag) yield break; yield return !A; }")]
    [InlineData("[Logic] Proposition Rules() { Proposition p = !A; if (flag) p = B; return p; }")]
    [InlineData("[Disjunction] Block[] Choice => [A, .. new[] { B }.Take(n)]; [Logic] Proposition P => C.Implies(!A);")]
    public void Logic_that_can_hold_for_some_data_gives_nothing(string members) => IsSilent(Model(A + Others + members));

    [Fact]
    public void A_clash_that_depends_on_data_is_found_at_Build()
    {
        var analyzed = new Analyzed(Model(A + "[Logic] Proposition Need => A; [Logic] Proposition Ban => flag ? !A : Logic.True;"));
        Assert.StartsWith("SG0301: 'Ban' contradicts 'Need'", Assert.Single(analyzed.AtBuild(flag: true)));
        Assert.Empty(analyzed.AtBuild(flag: false));
    }

    // Fourteen pigeons do not fit in thirteen holes, but clause learning needs an age to prove it.
    [Fact]
    public void A_hard_problem_is_let_pass_at_the_work_limit()
    {
        const int Holes = 13;
        var pigeons = Enumerable.Range(0, Holes + 1).ToList();
        var rules = pigeons.Select(pigeon => $"Logic.Any({string.Join(", ", pigeons[..Holes].Select(hole => $"V[{pigeon * Holes + hole}]"))})")
            .Concat(pigeons[..Holes].Select(hole => $"Logic.AtMost(1, {string.Join(", ", pigeons.Select(pigeon => $"V[{pigeon * Holes + hole}]"))})"));
        IsSilent(Model($$"""
            [Variable] IReadOnlyList<BoolVar> V { get; } = [{{string.Join(", ", Enumerable.Repeat("new()", Holes * (Holes + 1)))}}];
            [Logic] Proposition[] Rules => [{{string.Join(", ", rules)}}];
            """));
    }
}
