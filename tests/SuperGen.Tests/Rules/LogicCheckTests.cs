using SuperGen.Rules;
using static SuperGen.Tests.RandomPrograms.Seeds;

namespace SuperGen.Tests.Rules;

/// <summary>The shared logic checks against enumeration.</summary>
public class LogicCheckTests
{
    [Fact]
    public void A_contradiction_is_found_when_there_is_one_and_no_clash_is_smaller()
    {
        var found = 0;
        Check(300, seed =>
        {
            const int Clauses = 8;
            var logic = new RandomLogic(seed, decisionCount: 5, Clauses);
            var finding = new LogicChecks<int>(logic.Problem, place => $"{place}").Contradiction();
            Assert.Equal(logic.Solutions(Enumerable.Range(0, Clauses)).Any(), finding is null);
            if (finding is null)
                return;
            found++;
            int[] clash = [finding.At, .. finding.Related];
            Assert.Empty(logic.Solutions(clash));
            var smaller = Enumerable.Range(0, 1 << Clauses).Where(set => int.PopCount(set) == clash.Length - 1);
            Assert.All(smaller, set => Assert.NotEmpty(logic.Solutions(Enumerable.Range(0, Clauses).Where(clause => (set >> clause & 1) == 1))));
        });
        Assert.True(found > 50);
    }

    [Fact]
    public void A_block_is_never_on_exactly_when_no_solution_has_it_on() => Check(300, seed =>
    {
        const int Decisions = 7, Clauses = 7;
        var logic = new RandomLogic(seed, Decisions, Clauses);
        var solutions = logic.Solutions(Enumerable.Range(0, Clauses)).ToList();
        var findings = new LogicChecks<int>(logic.Problem, place => $"{place}").NeverOn(work: 1_000_000, portsAreReported: false);
        var anyIsDead = solutions.Count > 0 && solutions.Aggregate((all, setting) => all | setting) != (1 << Decisions) - 1;
        Assert.Equal(anyIsDead, findings.Count > 0);
        Assert.All(findings, finding => Assert.DoesNotContain(logic.Solutions(finding.Related), setting => (setting >> finding.At & 1) == 1));
    });

    // Random 3-SAT at its hardest ratio, asked again and again, so that learned clauses are made and reused.
    [Fact]
    public void The_solver_agrees_with_enumeration_under_changing_assumptions() => Check(30, seed =>
    {
        const int Variables = 12;
        var (random, circuit) = (new Random(seed), new Circuit());
        var literals = Enumerable.Range(0, Variables).Select(_ => circuit.NewLiteral()).ToArray();
        int[] Pick(int count) => [.. random.GetItems(literals, count).Select(literal => literal ^ random.Next(2))];
        var clauses = Enumerable.Range(0, 46).Select(_ => Pick(3)).ToList();
        clauses.ForEach(clause => circuit.ImplyBetween(Circuit.True, 1, 3, clause));
        static bool Holds(int literal, int setting) => (setting >> (literal / 2 - 1) & 1) != (literal & 1);
        var solutions = Enumerable.Range(0, 1 << Variables).Where(setting => clauses.TrueForAll(clause => clause.Any(literal => Holds(literal, setting)))).ToList();

        var solver = new SatSolver(circuit);
        solver.Allow(10_000_000);
        for (var question = 0; question < 20; question++)
        {
            var assumed = Pick(random.Next(4));
            var isPossible = solutions.Exists(setting => assumed.All(literal => Holds(literal, setting)));
            Assert.Equal(isPossible ? Verdict.Possible : Verdict.Impossible, solver.Solve(assumed));
            if (isPossible)
                Assert.True(assumed.All(solver.IsTrue) && clauses.TrueForAll(clause => clause.Any(solver.IsTrue)));
            else
                Assert.DoesNotContain(solutions, setting => solver.Core.All(literal => Holds(literal, setting)));
        }
    });
}
