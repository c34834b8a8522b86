namespace SuperGen.Rules;

/// <summary>Finds contradictions, and blocks that can never be on. What it cannot decide within its work limit, it lets pass.</summary>
internal sealed class LogicChecks<TPlace>(LogicProblem<TPlace> problem, Func<TPlace, string> pathOf)
{
    // Steps, of which some hundred million take a second. The first limit is paid by every build, the second only by a faulty one.
    private const int DecidingWork = 100_000;
    private const int ExplainingWork = 3_000_000;
    private const int WorkPerLiteral = 8;

    private readonly SatSolver solver = new(problem);
    private readonly int[] switches = [.. problem.Clauses.Select(clause => clause.Switch)];

    public Finding<TPlace>? Contradiction()
    {
        solver.Allow(DecidingWork + (long)WorkPerLiteral * problem.Size);
        if (solver.Solve(switches) != Verdict.Impossible)
            return null;
        solver.Allow(ExplainingWork + (long)WorkPerLiteral * problem.Size);
        var clash = ClausesOf(new Clashes(solver, switches, Circuit.True).Smallest());
        var blamed = clash.OrderBy(clause => clause.Kind).Last();
        clash.Remove(blamed);
        return new(RuleCatalog.Contradiction, blamed.Place, clash.Count == 0 ? "itself" : Prose.List(clash, Describe))
        {
            Related = [.. clash.Select(clause => clause.Place)],
        };
    }

    /// <param name="work">The most steps to take.</param>
    /// <param name="portsAreReported">Whether the graph has findings, which then explain what its ports rule out.</param>
    public List<Finding<TPlace>> NeverOn(long work, bool portsAreReported)
    {
        solver.Allow(work);
        if (solver.Solve(switches) != Verdict.Possible)
            return [];
        var dead = DeadBlocks();
        solver.Allow(work);
        var findings = new List<Finding<TPlace>>();
        foreach (var (clash, blocks) in RootCauses(dead))
        {
            var causes = ClausesOf(clash);
            if (causes.Any(cause => NeedsNoWarning(cause.Kind)))
                continue;
            findings.Add(new(RuleCatalog.NeverOn, blocks[0], Prose.List(causes, Describe), Prose.SameFor([.. blocks.Skip(1)], pathOf))
            {
                Related = [.. causes.Select(cause => cause.Place)],
            });
        }

        return findings;

        bool NeedsNoWarning(ClauseKind kind) =>
            kind is ClauseKind.EmptyDisjunction or ClauseKind.RulesOut || (portsAreReported && kind == ClauseKind.Port);
    }

    /// <summary>The outermost blocks that no solution has on. Each solution clears as many others as it can.</summary>
    private List<LogicProblem<TPlace>.Choice> DeadBlocks()
    {
        var dead = new HashSet<int>();
        var doubtful = problem.Choices.Where(choice => !solver.IsTrue(choice.Literal)).ToList();
        while (doubtful.Count > 0 && !solver.IsOutOfWork)
        {
            doubtful.ForEach(choice => solver.Prefer(choice.Literal));
            var tried = doubtful[^1].Literal;
            var verdict = solver.Solve(switches.Append(tried));
            if (verdict == Verdict.Impossible)
            {
                dead.Add(tried);
                doubtful.RemoveAt(doubtful.Count - 1);
            }
            else if (verdict == Verdict.Possible)
            {
                foreach (var seen in doubtful.Where(choice => solver.IsTrue(choice.Literal)))
                    solver.Prefer(Circuit.Not(seen.Literal));
                doubtful.RemoveAll(choice => solver.IsTrue(choice.Literal));
            }
        }

        return [.. problem.Choices.Where(choice => dead.Contains(choice.Literal) && !dead.Contains(choice.Scope))];
    }

    /// <summary>Groups blocks by the clauses that keep them off, and drops a group whose clauses include another's.</summary>
    private IEnumerable<(HashSet<int> Clash, List<TPlace> Blocks)> RootCauses(List<LogicProblem<TPlace>.Choice> dead)
    {
        var groups = new List<(HashSet<int> Clash, List<TPlace> Blocks)>();
        foreach (var block in dead)
        {
            if (solver.Solve(switches.Append(block.Literal)) != Verdict.Impossible)
                break;
            HashSet<int> clash = [.. new Clashes(solver, switches, block.Literal).Irreducible()];
            if (groups.Find(group => group.Clash.SetEquals(clash)).Blocks is { } same)
                same.Add(block.Place);
            else
                groups.Add((clash, [block.Place]));
        }

        return groups.Where(group => !groups.Any(other => other.Clash.IsProperSubsetOf(group.Clash)));
    }

    private List<LogicProblem<TPlace>.Clause> ClausesOf(IEnumerable<int> clash) =>
        [.. clash.Select(literal => Array.BinarySearch(switches, literal)).Select(index => problem.Clauses[index])
            .OrderByDescending(clause => clause.Kind).ThenBy(clause => clause.Switch)];

    private string Describe(LogicProblem<TPlace>.Clause clause) => clause.Kind switch
    {
        ClauseKind.Permanent => "the permanent block ",
        ClauseKind.EmptyDisjunction => "the empty disjunction ",
        ClauseKind.Port => "the connection of ",
        ClauseKind.Mixture => "the undivided mixture ",
        ClauseKind.SharedUnit => "the unit ",
        ClauseKind.Disjunction => "the disjunction ",
        _ => "",
    } + Prose.Quote(pathOf(clause.Place));
}
