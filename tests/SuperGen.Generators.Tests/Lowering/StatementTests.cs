namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Loops, branches and local variables.</summary>
public class StatementTests
{
    internal static readonly CaseBook Book = new()
    {
        """
        [Constraint] IEnumerable<Constraint> R()
        {
            for (int i = 0, j = 5; i < Count; i++, j--)
            {
                if (i == 1) continue;
                else if (j == 0) break;
                else yield return V[i] <= j;
            }

            var n = 0;
            while (n < 2)
                yield return X <= n++;
            do { yield return Y <= n; } while (--n > 0);
            foreach (var (name, limit) in Limits)
                yield return name.Length * X <= limit;
            if (Count == 3)
                yield break;
            yield return X <= 0;
        }
        """,
        """
        [Cost] IEnumerable<Expr> R
        {
            get
            {
                foreach (object item in new object[] { 1, "a", 2.5 })
                {
                    switch (item)
                    {
                        case int whole when whole > 0:
                        case long:
                            yield return X;
                            break;
                        case double number:
                            var twice = number * Y;
                            yield return twice + twice;
                            continue;
                        default:
                            yield return 4;
                            break;
                    }
                }
            }
        }
        """,
        "[Constraint] Constraint R() { if (Count > 5) return X <= 1; if (Count > 2) { return X <= 2; } return X <= 3; }",
        "[Constraint] IEnumerable<Constraint> R() { if (Count > 5) return []; const int Most = 2; return V.Take(Most).Select(v => v <= Most); }",
        "[Cost] Expr R() { ArgumentNullException.ThrowIfNull(Prices); double size; try { size = Prices[7]; } catch (IndexOutOfRangeException) { size = 2; } return Half(size) * X; static double Half(double of) => of / 2; }",
        "[Constraint] IEnumerable<Constraint> R() { var load = A * X + Y; var low = load <= 1; yield return low; yield return low || B * load >= 2; }",
        "[Constraint] IEnumerable<Constraint> R() { var total = V.Sum(v => A * v); foreach (var p in Prices) yield return p * total <= X; }",
        "[Constraint] IEnumerable<Constraint> R() { var terms = V.Select(v => A * v); yield return terms.Sum() <= 1; yield return terms.SelectMany(a => terms.Select(b => a - B * b)).Sum() >= 0; }",
        "[Cost] Expr R() { Expr total = 1; for (var i = 0; i < Count; i++) { if (i == 1) continue; total += Price(i) * V[i]; } total -= X; total = total + Y; return A * B * total; }",
        """
        [Constraint] IEnumerable<Constraint> R()
        {
            foreach (var p in Prices)
            {
                Expr made = 0;
                Expr used = p;
                foreach (var v in V)
                    made += p * v;
                foreach (var v in V)
                    used += v + made;
                yield return made == used;
            }
        }
        """,
        "[Constraint] List<Constraint> R() { var all = new List<Constraint>(); foreach (var v in V) all.Add(v <= X); all.AddRange(V.Select(v => v >= 0.1)); return all; }",
        "[Disjunction] Constraint R() { List<Constraint> ways = [X <= 1]; if (Count > 2) ways.Add(Y <= 1); return Constraint.Any(ways.ToArray()); }",
        "[Cost] Expr R() => Prices.Sum(p => { Expr sum = 0; foreach (var v in V) sum += p * v; return sum; });",
        { "[Cost] Expr R() { var e = X + Y; return e + Id(e); } static Expr Id(Expr e) => e;", "the variable 'e'", "the call to 'Id'" },
        { "[Cost] Expr R() { Expr stock = X; foreach (var p in Prices) stock += p * stock; return stock; }", "the variable 'stock'" },
        { "[Cost] Expr R() { Expr e = X; if (Count > 2) e = 2 * Y; return e + 1; }", "the variable 'e'" },
        { "[Cost] IEnumerable<Expr> R() { Expr sum = 0; foreach (var v in V) { sum += v; yield return sum; } }", "the variable 'sum'" },
        { "[Cost] Expr R() { Expr a = 0; Expr b = 0; foreach (var v in V) { a += v; b -= v; } return a - 2 * b; }", "the variable 'a'", "the variable 'b'" },
        { "[Constraint] List<Constraint> R() { List<Constraint> all = [X <= 1]; all.Add(Y <= all.Count); return all; }", "the variable 'all'" },
        { "[Constraint] IEnumerable<Constraint> R() { foreach (var rule in Rules()) yield return rule && X >= 1; }", "the call to 'Rules'" },
        { "[Cost] Expr R() { try { return Prices[7] * X; } catch (IndexOutOfRangeException) { return Y; } }", "the use of 'try'" },
        { "[Cost] Expr R() { using var reader = new StringReader(\"a\"); return reader.Read() * X; }", "the use of 'using'" },
        { "[Cost] IEnumerable<Expr> R() { var i = 0; again: yield return V[i]; if (++i < 2) goto again; }", "the use of 'again'" },
        {
            $"[Cost] Expr R() {{ var e0 = X + Y; {string.Concat(Enumerable.Range(1, 14).Select(i => $"var e{i} = e{i - 1} + e{i - 1}; "))}return e14; }}",
            "the size of its expressions"
        },
    };

    public static TheoryData<string> Cases => Book.Members;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Compiled_code_writes_the_rows_of_plain_code(string members) => Book.Check(members);
}
