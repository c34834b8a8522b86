namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Variables that would clash, or hide something, once lambdas have become loops.</summary>
public class NamingTests
{
    internal static readonly CaseBook Book = new()
    {
        "int rows = 2, factor = 3, item = 4; [Constraint] Constraint R => rows * A * (X + factor * Expr.Sum(V)) <= item; Expr E => factor * (X + Y); [Cost] Expr S => A * E;",
        "[Cost] Expr R => V.Sum(v => v) + V.Select((v, i) => i * v).Sum() + V.Select((v, i) => i * v).Sum();",
        "[Cost] Expr R => Prices.Where(A => A > 0.5).Sum(p => A * p * X) + Prices.Select(X => 2 * X).Sum(p => p * X);",
        "[Cost] Expr R() { var p = 3; return Prices.Select(p => p + 1).Sum(q => p * q * X); }",
        "[Cost] IEnumerable<Expr> R() { yield return V.Sum(v => 2 * v); var v = Y; yield return v; }",
        "[Cost] Expr R() { var e = V.Sum(v => 2 * v); return Prices.Sum(v => v * e); }",
        "[Cost] Expr R() { var i = 9; return i + Enumerable.Range(0, 2).Sum(i => new { i }.i * X + (i, A).i * Y + Prices.Count(i => i > 1)); }",
        "[Cost] Expr R => Prices.Select(q => q).Sum(p => (from q in Prices where q < p select new { q }).Sum(x => x.q) * X);",
        """[Cost] Expr R => V.Sum(_ => Limits.Count * X) + Prices.Sum(p => (Limits.TryGetValue("a", out _) ? p : 0) * Y);""",
        """[Cost] Expr R => Limits.Keys.Where(k => Limits.TryGetValue(k, out var x) && x > 2).Sum(k => Limits.TryGetValue(k, out var x) ? x * X : 0);""",
        "[Cost] Expr @class => Prices.Sum(@int => @int * V.Sum(@int => 2 * @int)); [Cost] Expr Class() => X;",
        "[Cost] Expr R() { return Prices.Sum(Half => Half * X) + Half(3); static double Half(double x) => x / 2; }",
        "[Cost] Expr R => Prices.Sum(p => $\"{p,5} {{x}}\".Length * X + nameof(p).Length + @\"a\n  b\".Length + $\"\"\"\n    {p}\n     x\n    \"\"\".Length);",
        "[Cost] Expr R => Price( // which\n#if NEVER\n 0\n#else\n 1\n#endif\n) /* times */ * X - - -A + 1 .ToString().Length;",
        { "[Cost] Expr R() { var p = 1; return p + Prices.Sum(p => nameof(p).Length * X); }", "the use of 'nameof' on a variable that shares its name" },
    };

    public static TheoryData<string> Cases => Book.Members;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Compiled_code_writes_the_rows_of_plain_code(string members) => Book.Check(members);
}
