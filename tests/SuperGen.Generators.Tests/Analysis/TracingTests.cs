using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

/// <summary>Ways to hand a state to a flow. In each, T is wired from A to B, which nothing takes.</summary>
public class TracingTests
{
    private const string Ports = "[Inlet] Flow In { get; } [Outlet] Flow Out { get; }";
    private const string Lazy = "[Inlet] Flow In => field ??= new(From, max: 1); [Outlet] Flow Out => field ??= new(To, max: 1);";

    [Theory]
    [InlineData("[Task] Step T => field ??= new(to: B, from: A);", "")]
    [InlineData("Step? t; [Task] Step T() { return t ??= Make(B); } Step Make(State to) { var from = Main.In.State; return new(from, to); }", "")]
    [InlineData("[Task] List<Step> T => field ??= new() { new(A, B) }; [Cost] Expr E => T.Sum(t => t.In) + T[0].Out;", "")]
    [InlineData("[Disjunction] Block[] T => field ??= [new Step(A, B), new Step(A, C)];", "")]
    [InlineData("[Task] K T => field ??= new(A, B);", "[Task] partial class K : Block { public K(State a, State b) { In = new(a, max: 1); this.Out = new(b, max: 1); }" + Ports + "}")]
    [InlineData("[Task] K T => field ??= new(A, B);", "[Task] partial class K : Block { public K(State a, State b) => (In, Out) = (new(a, max: 1), new(b, max: 1));" + Ports + "}")]
    [InlineData("[Task] K T => field ??= new(B, A, 1);", "[Task] partial class K : Block { readonly State From, To; public K(State b, State a, int _) : this(a, b) { } K(State a, State b) { From = a; To = b; }" + Lazy + "}")]
    [InlineData("[Task] K T => field ??= new() { From = A, To = B };", "[Task] partial class K : Block { public required State From { get; init; } public required State To { get; init; }" + Lazy + "}")]
    [InlineData("[Task] K T => field ??= new(B, A);", "[Task] partial class K(State b, State a) : Step(a, b);")]
    [InlineData("[Task] K T => field ??= new(this);", "[Task] partial class K(M plant) : Block { State From => plant.A; State To => plant.B;" + Lazy + "}")]
    [InlineData("[Task] K T => field ??= new(new(A, B));", "record Ends(State A, State B); [Task] partial class K(Ends ends) : Block { State From => ends.A; State To => ends.B;" + Lazy + "}")]
    [InlineData("[Task] K T => field ??= new(A, B);", "[Task] partial class K(params State[] ends) : Block { State From => ends[0]; State To => ends[1];" + Lazy + "}")]
    [InlineData("[Task] K T => field ??= new(A, B, C, vent: true);", "[Task] partial class K(State From, State b, State c, bool vent) : Block { State To => vent ? b : c;" + Lazy + "}")]
    [InlineData("[Task] J T => field ??= new K(A, B);", "[Task] abstract partial class J(State From) : Block { protected abstract State To { get; }" + Lazy + "} class K(State a, State b) : J(a) { protected override State To => b; }")]
    [InlineData("[Block] K T => field ??= new(A, B);", "[Block] partial class K(State a, State b) : Block { [State] State Mid { get; } = new(); [Task] Step[] Stages => field ??= [new(a, Mid), new(Mid, b)]; }")]
    public void A_state_is_followed_to_its_flow(string members, string classes) =>
        Finds("SG0202", Model($"{FlowsheetTests.Line}[State] public State «B» {{ get; }} = new(); {members}", classes)).AsBuildDoes();

    [Fact]
    public void A_state_inside_a_block_is_reported_once_however_many_there_are() => Finds("SG0202", Model(
        FlowsheetTests.Line + "[Block] Train[] Trains => field ??= [new(A), new(A)];",
        "[Block] partial class Train(State a) : Block { [State] State «Mid» { get; } = new(); [Task] Step First => field ??= new(a, Mid); }"));

    [Fact]
    public void A_model_that_is_wired_in_its_constructor_is_traced() => Finds("SG0201", """
        [Model] partial class P : Model
        {
            public P() : this(1) { }
            public P(double price)
            {
                ArgumentOutOfRangeException.ThrowIfNegative(price);
                var product = State.Product(price);
                C = product;
                T = new(B, C);
            }

            [State] State «B» = new();
            [State] State C { get; }
            [Task] Step T { get; }
        }
        """);

    // Each would look like a dangling B to a trace that missed the later change.
    [Theory]
    [InlineData("public P() { T = [new(A, B)]; T.Add(new(B, C)); } [Task] List<Step> T { get; }")]
    [InlineData("public P() { T = [new(A, B)]; Finish(T); } void Finish(List<Step> steps) => steps.Add(new(B, C)); [Task] List<Step> T { get; }")]
    [InlineData("public P() { List<Step> all = [new(A, B)]; for (var i = 0; i < 1; i++) all.Add(new(B, C)); T = [.. all]; } [Task] Step[] T { get; }")]
    [InlineData("public P() { T = [new(A, B), new(A, B)]; T[1] = new(B, C); } [Task] Step[] T { get; }")]
    [InlineData("public P(bool on) { var to = B; if (on) to = C; T = [new(A, B), new(B, to), new(A, to)]; } [Task] Step[] T { get; }")]
    [InlineData("public P(bool on) { T = [new(A, B)]; if (on) T = [new(A, B), new(B, C)]; } [Task] Step[] T { get; }")]
    [InlineData("public P(bool on) { T = [new(A, B), new(B, C)]; if (on) return; T = [new(A, B)]; } [Task] Step[] T { get; }")]
    [InlineData("public P() { T = [new(A, B)]; } public P(int _) { T = [new(A, B), new(B, C)]; } [Task] Step[] T { get; }")]
    [InlineData("public P() { T = [new(A, B)]; } public void Finish() => T = [.. T, new(B, C)]; [Task] Step[] T;")]
    [InlineData("[Task] Step[] T => field ??= [new(A, B), new(A, C)]; static P Make() => new() { B = State.Product() };")]
    [InlineData("[Task] Step[] T => field ??= [new(A, B)]; [Model] partial class Q : P { [Task] Step Last => field ??= new(B, C); }")]
    [InlineData("[Task] Step[] T => field ??= [.. Make()]; IEnumerable<Step> Make() { yield return new(A, B); foreach (var s in new[] { C }) yield return new(B, s); }")]
    public void What_other_code_may_change_is_not_trusted(string members) => IsSilent($$"""
        [Model] partial class P : Model
        {
            [State] State A { get; } = State.Feed();
            [State] State B { get; init; } = new();
            [State] State C { get; } = State.Product();
            {{members}}
        }
        """);

    [Theory]
    [InlineData("[Task] Step T => field ??= new(U.In.State, U.Out.State); [Task] Step U => field ??= new(T.In.State, T.Out.State);")]
    [InlineData("[Equipment] Unit U => field ??= Make(); Unit Make() => Make();")]
    [InlineData("[Variable] BoolVar V { get; } = new(); [Logic] Proposition P => Twice(V); Proposition Twice(Proposition p) => Twice(p) && Twice(p);")]
    public void Code_that_never_ends_does_not_stall_the_analyzer(string members) => IsSilent(Model(members));
}
