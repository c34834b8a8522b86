namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Operators, numbers of every type, groups and branches.</summary>
public class ArithmeticTests
{
    internal static readonly CaseBook Book = new()
    {
        "[Constraint] Constraint R => X + 2 * Y - 3 <= Y / 7 - -X + +Y;",
        "[Constraint] Constraint R => A * (B * (C * X + A) - (Y - B) / C) >= -(X * C * B * A) / 3;",
        "[Constraint] Constraint R => 5 == X - (Y - (V[0] - (V[1] - A)));",
        "[Constraint] Constraint R => A * B * X + X * (A + B) - (A - B) * Y + -A * -Y <= -A;",
        "[Constraint] Constraint R => X / Count + Count / 2 * Y <= Count * (Count * V[0]);",
        "int big = int.MinValue; uint wide = 7; ulong huge = 9; [Constraint] Constraint R => X <= big * Y + wide * V[0] + huge * V[1] + big + huge;",
        "int big = 100_000; [Constraint] Constraint R => big * (big * X) <= big;",
        "float f = 0.1f; decimal m = 0.3m; [Constraint] Constraint R => f * (f * X) + f <= (double)m * Y / f + 0.1f + 2L + 1e-3;",
        "Tonnes t = new(0.3); [Constraint] Constraint R => A * (t * X) <= Y / t - X * t;",
        "const double K = -2.5; double? none = null; [Constraint] Constraint R => X >= K * (X + Y) - K + (none ?? 4) * Y + (Count > 1 ? 1 : 2) * V[0];",
        "[Constraint] Constraint R => X <= (Count switch { 1 => 1, _ => 2.5f }) * (Y + 1) + default(double) + (Expr)4 + (Expr)Y;",
        "[Constraint] Constraint R => X <= double.PositiveInfinity && Y <= 0 && 0 <= V[0];",
        "[Constraint] Constraint R => X <= 3 * On.Binary + Units[0].Binary - Binary + base.Binary + Units[1].TotalCost + Feed.Supply + Feed.Delivery;",
        "[Cost] Expr R => 7;",
        "[Cost] Var R => X;",
        "[Maximize] Expr R() => 3 - X;",
        "[Minimize] Expr R { get => X!; }",
        "[Cost] Expr R { get { return A * X; } set { } }",
        "[Disjunction] Constraint R => X <= 1 || (Y <= 1 && (X >= 2 || Y >= 2 || (X == Y | X == 3)) & Y >= 0.5) || X >= 9;",
        "[Constraint] Constraint R => Constraint.Any(X <= 1, Constraint.All(Y <= 2, X >= 3), Constraint.Any(V.Select(v => v >= 1))) && Constraint.All();",
        "[Constraint] Constraint R => X <= 9 && Constraint.Any([.. V.Select(v => v >= 1), X <= 1]);",
        "[Constraint] Constraint R => On.Implies(X <= 1 || (!On && Units[0]).Implies(Y >= 2)) || Implies(X >= 4);",
        "[Constraint] Constraint R => Count > 5 ? X <= 1 : Count > 2 ? X <= 2 : throw new InvalidOperationException();",
        "[Constraint] Constraint R => A * (Count > 5 ? X : (Expr)0) + (Count > 2 ? X : 0) + (Count > 2 ? X : Y) + B * (Count > 2 ? X + 1 : Y) <= (Count > 2 ? 1 : 2.5);",
        """[Constraint] Constraint R => (Limits.TryGetValue("a", out var limit) ? limit * X : Y) + limit <= (Prices is [var first, ..] ? first * Y : 0);""",
        "[Cost] Expr R => A * B * (Count switch { 1 => X, 2 or 4 => 0, > 2 and var n when n < 9 => n * Y, _ when A > 1 => Y, _ => throw new NotSupportedException() });",
        "[Constraint] Constraint R => (Count, A > 0) switch { (3, true) => X <= 1, (_, false) => X >= 1, (var n, _) => X == n };",
        "Expr Total => A * X + Part; Expr Part => Y / 3; Constraint Low => Total <= 1; [Constraint] Constraint R => Low || B * Total >= this.Total;",
        "[Cost] public Expr Paid => A * X; [Constraint] public Constraint Low => 2 * Paid <= 3; [Constraint] Constraint R => Low || X >= 5;",
        "[Constraint] Constraint R => Units[0].IsSmall || C * Units.Sum(unit => unit.Duty / 3) <= 2;",
        "Expr Kept => field ??= X + Y; Expr stored = 3; [Constraint] Constraint R => A * Kept <= stored;",
        { "[Constraint] Constraint R => A * (Helper(B) + X) <= 3 || Rule();", "the call to 'Helper'", "the call to 'Rule'" },
        { "[Constraint] Constraint R => Units[0].Open <= Units[1].Helped;", "the property 'Open'", "the call to 'Twice' in 'Helped'" },
        { "Expr two = 2; [Constraint] Constraint R => two * X + Y / two <= 3;", "the operator '*'", "the operator '/'" },
        { "Expr? none = null; [Constraint] Constraint R => (none ?? X + 1) <= 3;", "the operator '??'" },
        { "Func<Expr> Make => () => X + Y; [Constraint] Constraint R => Make() <= 3;", "the call of a delegate" },
        { "[Constraint] Constraint R => field ??= X <= 3;", "a value that is stored" },
        { "[Cost] Expr R { get; } = 5; [Cost] readonly Expr[] more = [1, 2];", "a value that is stored", "a value that is stored" },
        { "[Constraint] protected virtual Constraint R => X <= 3;", "a body that a derived class can override" },
        { "[Constraint] Constraint R => X <= unchecked(int.MaxValue + Count);", "the use of 'unchecked'" },
        { "unsafe double Size => sizeof(long); [Constraint] unsafe Constraint R => X <= sizeof(int*);", "unsafe code" },
        {
            "static int Line([System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => line; [Constraint] Constraint R => X <= Line();",
            "a call that is told about its caller"
        },
    };

    public static TheoryData<string> Cases => Book.Members;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Compiled_code_writes_the_rows_of_plain_code(string members) => Book.Check(members);
}
