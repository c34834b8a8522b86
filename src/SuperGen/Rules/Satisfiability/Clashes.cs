namespace SuperGen.Rules;

/// <summary>Narrows a set of clauses that cannot hold together. Whenever the work runs out, the set so far still clashes.</summary>
/// <param name="solver">Has just found that all the clauses and <paramref name="given"/> are impossible.</param>
/// <param name="switches">For each clause, the literal that puts it in force.</param>
/// <param name="given">A literal that holds throughout.</param>
internal sealed class Clashes(SatSolver solver, int[] switches, int given)
{
    /// <summary>A set from which no clause can be dropped.</summary>
    public List<int> Irreducible()
    {
        var clash = switches.Where(solver.Core.Contains).ToList();
        foreach (var candidate in clash.ToArray())
        {
            if (solver.IsOutOfWork)
                break;
            if (clash.Contains(candidate) && IsClash(clash.Where(other => other != candidate)))
                clash.RemoveAll(other => !solver.Core.Contains(other));
        }

        return clash;
    }

    /// <summary>A set with as few clauses as any.</summary>
    public List<int> Smallest()
    {
        var clash = Irreducible();

        // A clause without which all the others hold is in every clash, so only the rest are a choice.
        var certain = clash.Where(clause => !IsClash(switches.Where(other => other != clause))).ToList();
        var rest = switches.Except(certain).ToArray();
        for (var more = 1; certain.Count + more < clash.Count && !solver.IsOutOfWork; more++)
        {
            var picks = Enumerable.Range(0, more).ToArray();
            do
            {
                if (IsClash(certain.Concat(picks.Select(pick => rest[pick]))))
                    return [.. switches.Where(solver.Core.Contains)];
            }
            while (!solver.IsOutOfWork && Advance(picks, rest.Length));
        }

        return clash;
    }

    private bool IsClash(IEnumerable<int> clauses) => solver.Solve(clauses.Append(given)) == Verdict.Impossible;

    /// <summary>Steps to the next combination of numbers below a count, if there is one.</summary>
    private static bool Advance(int[] picks, int count)
    {
        var last = picks.Length - 1;
        while (last >= 0 && picks[last] == count - picks.Length + last)
            last--;
        if (last < 0)
            return false;
        picks[last]++;
        for (var i = last + 1; i < picks.Length; i++)
            picks[i] = picks[i - 1] + 1;
        return true;
    }
}
