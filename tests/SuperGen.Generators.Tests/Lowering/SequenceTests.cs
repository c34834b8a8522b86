namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Sums, queries and collections.</summary>
public class SequenceTests
{
    internal static readonly CaseBook Book = new()
    {
        "[Constraint] Constraint R => V.Sum() + Expr.Sum(X, 2 * Y, 3) + Expr.Sum(V) <= A * Prices.Sum(p => p * X) / 3 + Prices.Sum(p => p);",
        "[Cost] Expr R => B * C * V.Select((v, i) => Prices[i] * v).Sum() - V.Sum(v => v) + Units.Sum(u => u.Binary) + Units.Sum(u => u.Load);",
        "[Cost] Expr R => Enumerable.Range(0, Count).Where(i => i != 1).Sum(i => Price(i) * V.Where((_, j) => j <= i).Sum(v => v / Prices[i]));",
        "[Cost] Expr R => ExprSums.Sum(V) + SuperGenSums.Sum<double>(Prices, p => p) + V.Zip(Prices, (v, p) => p * v).Sum() + V.Zip(Prices).Sum(p => p.Second * p.First);",
        "[Constraint] IEnumerable<Constraint> R => V.Where((v, i) => i > 0).Select((v, i) => v <= i);",
        "[Constraint] IEnumerable<Constraint> R => V.SelectMany((v, i) => Prices.Select((p, j) => p * v <= i + j));",
        "[Constraint] IEnumerable<Constraint> R => V.SelectMany(_ => Prices.Where(p => p > 0.5), (v, p) => p * v <= 1);",
        "[Constraint] IEnumerable<Constraint> R => V.SelectMany(v => new[] { v >= 0.1, v <= X });",
        "[Constraint] IEnumerable<Constraint> R => V.SelectMany<Var, Constraint>(v => v.Max > 1 ? [v >= 0.1, v <= X] : []);",
        "[Constraint] IEnumerable<Constraint> R => V.Select(v => A * v + 1).Select(e => e + e).Select((e, i) => B * e <= i);",
        "[Constraint] IEnumerable<Constraint> R => Prices.Select((p, i) => new { p, i }).Where(x => x.p > 0.5).Select(y => (y.i, Twice: 2 * y.p)).Select(t => V[t.i] <= t.Twice);",
        "[Constraint] IEnumerable<Constraint> R => Enumerable.Range(1, 2).Select<int, double>(i => i).Select(d => X <= 1 / d);",
        "[Constraint] IEnumerable<Constraint> R => Limits.OrderByDescending(pair => pair.Value).Select(pair => X <= pair.Value);",
        """[Constraint] IEnumerable<Constraint> R => System.Text.RegularExpressions.Regex.Matches("a bb", "[ab]+").Select(m => X <= m.Length).Concat("ab".Select(c => Y <= c - 'a'));""",
        """[Cost] Expr R => (Limits.TryGetValue("b", out var limit) ? V : []).Sum(v => limit * v) + limit;""",
        "[Constraint] Constraint[] R => [X <= 1, .. V.Select(v => v <= Y), .. Count > 2 ? [Y <= 2] : Array.Empty<Constraint>()];",
        "[Constraint] List<Constraint> R => V.Select(v => v <= 1).Append(X <= 1).Prepend(Y <= 1).Concat([X >= Y]).Concat(Enumerable.Empty<Constraint>()).ToList();",
        "[Constraint] List<Constraint> R => new() { X <= 1, Y <= 2 };",
        "[Constraint] ImmutableArray<Constraint> R => [X <= 1, Y <= 2];",
        "[Cost] IReadOnlyList<Expr> R => [A, X, .. V, .. Prices, .. V.AsSpan(1), .. Prices.Select(p => p + 1)];",
        "[Cost] IEnumerable<Expr> R => new[] { X, Y }.Select((v, i) => (i + 1) * v);",
        "[Constraint] IEnumerable<Constraint> R => Count switch { 3 => V.Select(v => v <= 1), _ => [] };",
        "[Constraint] IEnumerable<Constraint> R => from v in V from p in Prices where p > 0.5 let q = p / 3 let e = q * v select e <= p + e / 2;",
        "[Cost] Expr R => (from v in V where v.Max > 1 select v).Sum() + (from p in Prices select (p * X)).Sum() + (from v in V select v).Sum();",
        "[Constraint] IEnumerable<Constraint> R => from i in Enumerable.Range(0, Count) let p = Price(i) select (from v in V.Take(i) select p * v).Sum() <= i;",
        "[Constraint] IEnumerable<Constraint> R => (from p in Prices orderby p descending select p).Select(p => X <= p + (from q in Prices where q < p select q).Sum());",
        """
        [Constraint] IEnumerable<Constraint> R => V.Select((v, i) =>
        {
            if (i == 0)
                return v <= 1;
            var scaled = Prices[i] * v;
            foreach (var p in Prices)
            {
                if (p > i)
                    return scaled <= p;
            }

            return scaled >= 0;
        });
        """,
        $"Expr[] Kept {{ get; }} = [1]; [Cost] Expr R => Kept{string.Concat(Enumerable.Repeat(".Skip(0)", 40))}.Sum();",
        "[Cost] Expr R => Prices.Select(p => (Func<double, double>)(x => p * x)).Select(f => (f, Size: (long?)2)).Sum(t => t.f(3) * (t.Size ?? 0) * X);",
        "[Cost] Expr R => Prices.Select(p => new { p }).SelectMany(a => new[] { a, new { p = 1.0 } }).Where(a => a is { p: > 0.5 }).Sum(a => a.p * X);",
        { "[Constraint] IEnumerable<Constraint> R => Rules();", "the call to 'Rules'" },
        { "[Constraint] IEnumerable<Constraint> R => [X <= 1, .. Rules()];", "the call to 'Rules'" },
        { "[Constraint] IEnumerable<Constraint> R => V.Select(v => 2 * v).Reverse().Select(e => e <= 1);", "the call to 'Reverse'" },
        { "[Constraint] Constraint R => X + Prices.Sum(Helper) <= V.Aggregate((Expr)0, (sum, v) => sum + v);", "the call to 'Sum'", "the call to 'Aggregate'" },
        { "[Constraint] IEnumerable<Constraint> R => from v in V orderby v.Max descending select v <= X;", "the query" },
        { "[Cost] HashSet<Expr> R => [X, X, 2 * Y];", "the operator '*'" },
        { "[Constraint] Dictionary<string, Constraint> R => Limits.ToDictionary(pair => pair.Key, pair => X <= pair.Value);", "a collection with keys or with several dimensions" },
        { "[Constraint] IEnumerable<Constraint[]> R => V.Select(v => new[] { v >= 0, v <= X });", "a collection with keys or with several dimensions" },
        { "[Constraint] IEnumerable<Constraint> R => Prices.Select(p => { p *= 2; return X <= p; });", "the call to 'Select'" },
    };

    public static TheoryData<string> Cases => Book.Members;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Compiled_code_writes_the_rows_of_plain_code(string members) => Book.Check(members);
}
