using static SuperGen.CodeFixes.Tests.FixTest;

namespace SuperGen.CodeFixes.Tests;

public class MemberFixTests
{
    [Fact]
    public Task A_member_takes_the_kind_of_its_class() => ChangesMembers(
        "[Task(Permanent = true)] Unit {|SG0007:A|} { get; } = new(); [Block] Unit {|SG0007:B|} = new();",
        "[Equipment(Permanent = true)] Unit A { get; } = new(); [Equipment] Unit B = new();");

    [Fact]
    public Task A_member_that_is_left_out_gets_its_attribute() => ChangesMembers(
        """
        public Var {|SG0008:Y|} { get; } = new();
        Constraint {|SG0008:Cap|} => X <= 1;
        Unit {|SG0008:U|} => field ??= new();
        IEnumerable<Proposition> {|SG0008:Rules|}() { yield return Logic.Any(this); }
        """,
        """
        [Variable] public Var Y { get; } = new();
        [Constraint] Constraint Cap => X <= 1;
        [Equipment] Unit U => field ??= new();
        [Logic]
        IEnumerable<Proposition> Rules() { yield return Logic.Any(this); }
        """);

    [Theory]
    [InlineData(0, "Inlet")]
    [InlineData(1, "Outlet")]
    public Task A_flow_can_go_either_way(int choice, string attribute) => Changes(
        "[Task] partial class T(State state) : Block { Flow {|SG0008:F|} { get; } = new(state); }",
        $"[Task] partial class T(State state) : Block {{ [{attribute}] Flow F {{ get; }} = new(state); }}",
        choice);

    [Fact]
    public Task A_property_keeps_what_it_makes() => ChangesMembers(
        """
        [Variable] Var {|SG0009:Y|} => new(max: n);
        [Equipment] Unit {|SG0009:U|} => new(X);
        [Equipment] Unit {|SG0009:V|} { get { return new(this); } }
        """,
        """
        [Variable] Var Y { get; } = new(max: n);
        [Equipment] Unit U => field ??= new(X);
        [Equipment] Unit V { get { return field ??= new(this); } }
        """);

    [Fact]
    public Task A_query_becomes_a_list() => ChangesMembers(
        """
        [Variable] IEnumerable<Var> {|SG0009:A|} { get; } = new int[n].Select(_ => new Var());
        [Equipment] IEnumerable<Unit> {|SG0009:B|} => new int[n].Select(_ => new Unit(X));
        [Variable] IEnumerable<Var> {|SG0009:C|} => field ??= from _ in new int[n] select new Var();
        [Variable] IEnumerable<Var> {|SG0009:d|};
        public M() : this(1) { d = new int[2].Select(_ => new Var()); }
        """,
        """
        [Variable] IEnumerable<Var> A { get; } = [.. new int[n].Select(_ => new Var())];
        [Equipment] IEnumerable<Unit> B => field ??= [.. new int[n].Select(_ => new Unit(X))];
        [Variable] IEnumerable<Var> C => field ??= [.. from _ in new int[n] select new Var()];
        [Variable] IEnumerable<Var> d;
        public M() : this(1) { d = [.. new int[2].Select(_ => new Var())]; }
        """);

    [Fact]
    public Task A_method_gets_a_field() => ChangesMembers(
        """
        #nullable enable
        [Variable] Var {|SG0009:N|}() => new();
        [Variable]
        IEnumerable<Var> {|SG0009:Sizes|}()
        {
            for (var i = 0; i < n; i++)
                yield return new();
        }
        """,
        """
        #nullable enable
        [Variable] Var N() => n2 ??= new();
        private Var? n2;
        [Variable]
        IEnumerable<Var> Sizes()
        {
            return sizes ??= [.. Make()];

            IEnumerable<Var> Make()
            {
                for (var i = 0; i < n; i++)
                    yield return new();
            }
        }
        private IEnumerable<Var>? sizes;
        """);

    [Fact]
    public Task Bare_comparisons_are_joined() => ChangesMembers(
        """
        [Disjunction] Constraint[] A => {|SG0206:[X <= 1, X >= 5 && X <= 6,X == 8,]|};
        [Disjunction] Constraint[] B => new[] {|SG0206:{ X <= 1, (X >= 5) }|};
        """,
        """
        [Disjunction] Constraint[] A => [X <= 1 || X >= 5 && X <= 6 || X == 8,];
        [Disjunction] Constraint[] B => new[] { X <= 1 || (X >= 5) };
        """);

    [Fact]
    public Task A_comparison_with_no_alternative_becomes_a_constraint() => ChangesMembers(
        "[Disjunction] Constraint A => {|SG0206:X <= 7|}; [Disjunction(Exclusive = false)] Constraint B => {|SG0206:X >= 1|};",
        "[Constraint] Constraint A => X <= 7; [Constraint] Constraint B => X >= 1;");
}
