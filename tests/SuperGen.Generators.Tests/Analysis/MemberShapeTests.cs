using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class MemberShapeTests
{
    private const string X = "[Variable] public Var X { get; } = new(max: 9);\n";

    [Theory]
    [InlineData("SG0004", "[Variable] Expr «Twice» => 2 * X;")]
    [InlineData("SG0004", "[Inlet] Var «In» { get; } = new();")]
    [InlineData("SG0004", "[Constraint] bool «Holds» => flag;")]
    [InlineData("SG0004", "[Constraint] void «Holds»() { }")]
    [InlineData("SG0004", "[Logic] Constraint[] «Rules» => [X <= 1];")]
    [InlineData("SG0004", "[Cost] double «Price» => 5;")]
    [InlineData("SG0004", "[Task] List<State> «Tasks» { get; } = [];")]
    [InlineData("SG0004", "[Disjunction] Unit «Only» { get; } = new();")]
    [InlineData("SG0005", "[Constraint] Constraint «Cap»(double most) => X <= most;")]
    [InlineData("SG0005", "[Variable] static Var «Y» = new();")]
    [InlineData("SG0005", "[Cost] Expr «Price»<T>() => X;")]
    [InlineData("SG0005", "[Cost] Expr «Price» { set { } }")]
    [InlineData("SG0005", "[Cost] Expr «this»[int i] => X;")]
    [InlineData("SG0007", "[Task] Unit «U» { get; } = new();")]
    [InlineData("SG0007", "[Task] Unit[] «U» { get; } = [.. Enumerable.Range(0, n).Select(_ => new Unit())];")]
    [InlineData("SG0007", "[Task] Block «U» { get; } = new Unit();")]
    [InlineData("SG0008", "public Var «Y» { get; } = new();")]
    [InlineData("SG0008", "public Var[] «Y» = [.. Enumerable.Range(0, n).Select(_ => new Var())];")]
    [InlineData("SG0008", "State «S» { get; } = State.Feed();")]
    [InlineData("SG0008", "Constraint «Cap» => X <= 1;")]
    [InlineData("SG0008", "IEnumerable<Constraint> «Caps»() { yield return X <= 1; }")]
    [InlineData("SG0008", "[Equipment] Unit U { get; } = new(); Proposition «Never» => !U;")]
    [InlineData("SG0008", "public Unit «U» => field ??= new();")]
    [InlineData("SG0008", "[Disjunct] Mode A { get; } = new(); [Disjunct] Mode B { get; } = new(); Block[] «Choice» => [A, B];")]
    [InlineData("SG0009", "[Variable] Var «Y» => new();")]
    [InlineData("SG0009", "[Variable] Var «Y»() { var made = Var.Integer(); return made; }")]
    [InlineData("SG0009", "[State] State «S» { get { return flag ? State.Feed() : new(); } }")]
    [InlineData("SG0009", "[Equipment] Unit «U» => Make(); static Unit Make() => new();")]
    [InlineData("SG0009", "[Variable] Var[] «Y» => [.. Enumerable.Range(0, n).Select(_ => new Var())];")]
    [InlineData("SG0009", "[Variable] IEnumerable<Var> «Y» { get; } = Enumerable.Range(0, n).Select(_ => new Var()).Where(y => flag);")]
    [InlineData("SG0009", "[Variable] IEnumerable<Var> «Y» => field ??= from i in Enumerable.Range(0, n) select new Var();")]
    [InlineData("SG0009", "[Variable] IEnumerable<BoolVar> «Y»() { for (var i = 0; i < n; i++) yield return new(); }")]
    [InlineData("SG0009", "[Variable] List<Var> «Y»() { var all = new List<Var>(); all.Add(new()); return all; }")]
    [InlineData("SG0009", "[Variable] Dictionary<int, Var> «Y» => Enumerable.Range(0, n).ToDictionary(i => i, i => new Var());")]
    [InlineData("SG0009", "[Disjunction] Block[] «Choice» => [new Mode(), new Mode()];")]
    [InlineData("SG0011", "[Minimize] Expr Low => X; [Maximize] Expr «High» => X;")]
    [InlineData("SG0206", "[Disjunction] Constraint[] Gap => «[X <= 1, X >= 5]»;")]
    [InlineData("SG0206", "[Disjunction] Constraint[] Gap => «[X >= 1 && X <= 2, X >= 5 && X <= 6]»;")]
    [InlineData("SG0206", "[Disjunction] Constraint[] Gap => [X <= 1 || X >= 5, «X <= 7»];")]
    [InlineData("SG0206", "[Disjunction] Constraint Gap => «X <= 1»;")]
    [InlineData("SG0206", "[Disjunction] IEnumerable<Constraint> Gap() { yield return «X <= 1»; yield return X >= 5; }")]
    [InlineData("SG0206", "[Disjunction] IEnumerable<Constraint> Gap => Enumerable.Range(0, n).Select(i => «X == i»);")]
    public void A_faulty_member_is_one_finding(string id, string members) => Finds(id, Model(X + members));

    [Theory]
    [InlineData("[Variable] Dictionary<string, Var[]> Y { get; } = []; [Variable] Var[,] Z { get; } = new Var[0, 0]; [Shared] int Slot => n;")]
    [InlineData("[Equipment] Unit U { get; } = new(); [Logic] Unit Must => U; [field: Variable] BoolVar B { get; } = new();")]
    [InlineData("public Var Alias => X; Expr Twice => 2 * X; public Constraint? Extra { get; init; } public Unit Make() => new();")]
    [InlineData("[Equipment] Unit U { get; } = new(); public Block Main => U; public Proposition Built => U; public Block[] All => [U, U];")]
    [InlineData("Constraint Low => X <= 1; Constraint High => X >= 5; [Disjunction] Constraint Gap => Low || High;")]
    [InlineData("Var? y; [Variable] Var Y => y ??= new();")]
    [InlineData("Var? y; [Variable] Var Y() { if (y is null) y = new(); return y; }")]
    [InlineData("Var[]? y; [Variable] Var[] Y() { if (y is not null) return y; Var[] made = [new()]; y = made; return made; }")]
    [InlineData("[Variable] IEnumerable<Var> Y { get; } = Enumerable.Range(0, n).Select(_ => new Var()).ToList();")]
    [InlineData("[Variable] Var[][] Y => field ??= [.. Enumerable.Range(0, n).Select(_ => Enumerable.Range(0, n).Select(_ => new Var()).ToArray())];")]
    [InlineData("[Variable] List<Var> Y => field ??= [.. Make()]; IEnumerable<Var> Make() { yield return new(); }")]
    [InlineData("readonly Var[] all = [new(), new()]; [Variable] IEnumerable<Var> Y => all.Where(y => y.Max > 0);")]
    [InlineData("readonly Dictionary<int, Var> all = Enumerable.Range(0, n).ToDictionary(i => i, i => new Var()); [Variable] IEnumerable<Var> Y => all.Values;")]
    [InlineData("[Minimize] Expr[] Low => flag ? [X] : []; [Maximize] Expr[] High => flag ? [] : [X];")]
    [InlineData("[Disjunction] Constraint Gap() { var any = X == 0; for (var i = 1; i < n; i++) any = any || X == i; return any; }")]
    [InlineData("[Disjunction] Constraint Gap => Constraint.Any(X <= 1, X >= 5); [Constraint] Constraint[] Both => [X >= 1, X <= 5];")]
    public void Sound_members_give_nothing(string members) => IsSilent(Model(X + members));

    [Theory]
    [InlineData("SG0011", "[Task] partial class T : Block { [Minimize] Expr «Goal» => 1; }")]
    [InlineData("SG0011", "[Model] partial class A : Model { [Minimize] Expr Goal => 1; } [Model] partial class B : A { [Minimize] Expr «Other» => 1; }")]
    [InlineData("SG0009", "[Block] partial class T : Block { public T(int[] sizes) { Y = sizes.Select(s => new Var()); } [Variable] IEnumerable<Var> «Y» { get; } }")]
    [InlineData("SG0008", "[Block] partial class T : Block { public T() { Y = new(); } public Var «Y» { get; } }")]
    public void Bases_and_constructors_count(string id, string source) => Finds(id, source);

    [Theory]
    [InlineData("[Model] partial class A : Model { [Minimize] public virtual Expr Goal => 1; } [Model] partial class B : A { [Minimize] public override Expr Goal => 2; }")]
    [InlineData("[Block] partial class A : Block; [Task] partial class B : A; [Model] partial class P : Model { [Task] A Held { get; } = new B(); }")]
    [InlineData("[Block] partial class T(Var given, Block parent) : Block { public Var Given { get; } = given; public Block Parent { get; } = parent; }")]
    [InlineData("[Block] partial class T : Block { public Constraint Tight => (Expr)1 <= 2; } class User { object Use(T t) => t.Tight; }")]
    [InlineData("interface IRule { Constraint Rule { get; } } [Block] partial class T : Block, IRule { public Constraint Rule => (Expr)1 <= 2; }")]
    public void Near_misses_across_classes_give_nothing(string source) => IsSilent(source);

    [Fact]
    public void A_type_that_does_not_resolve_is_left_to_the_compiler() => Assert.Empty(new Analyzed(Model("[Variable] Varr[] Y { get; } = [];")).Findings);

    [Theory]
    [InlineData("SG0004", "[Variable] Expr «Twice» => 2 * X;")]
    [InlineData("SG0007", "[Task] Unit «U» { get; } = new();")]
    [InlineData("SG0009", "[Variable] Var «Y» => new(); [Cost] Expr Price => Y;")]
    [InlineData("SG0011", "[Minimize] Expr Low => X; [Maximize] Expr «High» => X;")]
    [InlineData("SG0206", "[Disjunction] Constraint Gap => «X <= 1»;")]
    public void Build_uses_the_same_words(string id, string members) => Finds(id, Model(X + members)).AsBuildDoes();
}
