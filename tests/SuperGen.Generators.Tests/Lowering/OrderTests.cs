namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Code whose result depends on when, and how often, its data is worked out.</summary>
public class OrderTests
{
    internal static readonly CaseBook Book = new()
    {
        "[Cost] Expr R() { var k = 0; return V[k] * ++k + k * (V[k++] + X) + (V[k] + V[--k]) / k++; }",
        "[Cost] Expr R() { var next = new Queue<int>([1, 2, 0, 3]); return V[next.Dequeue()] * next.Dequeue() + V[next.Count] * next.Dequeue(); }",
        "[Cost] Expr R() { var random = new Random(1); var e = random.NextDouble() * X; return random.NextDouble() * Y + e + 2 * e; }",
        "[Cost] Expr R() { var k = 1; var e = k * V[k] + X; k = 2; return e + k; }",
        "[Cost] Expr R() { double[] scale = [2]; var e = scale[0] * X; scale[0] = 5; return e; }",
        "[Cost] Expr R() { List<double> scale = [2]; var same = scale; var e = scale.Count * X; same.Add(1); return e; }",
        "[Cost] Expr R() { var pair = (First: 1, Second: 2); var e = pair.First * X; pair.First = 7; return e + pair.First; }",
        "[Cost] Expr R() { var k = 1; ref var same = ref k; var e = k * X; same = 4; return e; }",
        "[Cost] Expr R() { var k = 1; void Step() => k++; var e = k * X; Step(); return e + V[k] * k; }",
        "[Cost] Expr R() => V[Count is var n ? n - 1 : 0] * n;",
        "int calls; int Next() => ++calls; [Cost] Expr R() { calls = 0; var e = Next() * (X + Y); return V[Next()] * Next() + e + e + calls; }",
        "int calls; double Rate => ++calls; [Cost] Expr Start() { calls = 0; return 0; } [Cost] Expr R() { var e = Rate * X; return Rate * V.Sum() + e + e + calls; }",
        "int calls; int Next() => ++calls; [Cost] Expr Start() { calls = 0; return 0; } [Cost] Expr R => V[Next()] * Next() + Next() * (X - Y) + calls;",
        {
            """
            static IEnumerable<double> Draws(Random random) { yield return random.NextDouble(); }
            [Cost] Expr R() { var draws = Draws(new Random(1)); var a = draws.Sum(d => d * X); return draws.Sum(d => d * Y) + a; }
            """,
            "the variable 'a'", "the call to 'Sum'"
        },
        { "[Cost] IEnumerable<Expr> R() { var few = V.Where(v => v.Max > 2); var sum = few.Sum(); foreach (var p in Prices) yield return p * sum; }", "the variable 'sum'" },
        { "[Cost] Expr R() { var k = 0; return V.Sum(v => ++k * v) * k; }", "the call to 'Sum'" },
        { "[Cost] Expr R() { var k = 1; var e = V.Sum(v => k * v); k = 2; return e; }", "the variable 'e'" },
        { "[Cost] Expr R() { var k = 1; var lazy = V.Select(v => k * v); k = 2; return lazy.Sum(); }", "the variable 'lazy'" },
        { "[Cost] Expr R() { var k = 1; Expr sum = 0; foreach (var v in V) sum += k++ * v; return k * X + sum; }", "the variable 'sum'" },
        { "[Cost] Expr R() { var k = 1; Expr sum = 0; sum += k * X; k = 3; return sum; }", "the variable 'sum'" },
        { "[Cost] IEnumerable<Expr> R() { var few = V.Where(v => v.Max > 2).Sum(); foreach (var p in Prices) yield return p * few; }", "the variable 'few'" },
    };

    public static TheoryData<string> Cases => Book.Members;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Compiled_code_writes_the_rows_of_plain_code(string members) => Book.Check(members);
}
