using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>Hands a MILP that is already scaled to a solver, and reads what it claims.</summary>
internal static class Backend
{
    // Past this size the relaxation could use up a time limit in which the MILP solver would have found a design.
    private const int MostNonzerosForRelaxation = 200_000;

    /// <returns>Null where the solver can be used.</returns>
    public static string? WhyUnavailable(Solver choice)
    {
        if (choice == Solver.Highs)
            return HighsApi.WhyUnavailable;
        var settings = new SolverSettings(choice);
        using var solver = settings.Create();
        return solver is null ? settings.Unavailable : null;
    }

    /// <summary>Like <see cref="Run"/>, but tells infeasible from unbounded. An unbounded claim comes with a feasible point.</summary>
    public static Claim Decide(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start = null)
    {
        var claim = AsLargeLp(matrix, settings, clock, start) ?? RelaxationFirst(matrix, settings, clock, start);
        if (claim.Status is not (ClaimStatus.Infeasible or ClaimStatus.Unbounded) || !CanRunAway(matrix))
            return claim;
        var point = Run(matrix, settings with { IgnoresObjective = true }, clock);
        return point.Columns is null ? point : new(ClaimStatus.Unbounded, point.Columns, double.NegativeInfinity);
    }

    /// <param name="matrix">The MILP.</param>
    /// <param name="settings">The solver, and how it is set up.</param>
    /// <param name="clock">The limits.</param>
    /// <param name="start">A value for each column, which may be infeasible.</param>
    /// <param name="withDuals">For the LP solver: also reads the duals.</param>
    public static Claim Run(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start = null, bool withDuals = false)
    {
        if (WithoutSolver(matrix) is { } plain)
            return plain;
        if (settings is { Threads: > 1, Solver: Solver.Scip or Solver.Highs })
        {
            using var race = new Race(clock);
            return race.Run(matrix, settings, start);
        }

        if (settings.Solver == Solver.Highs)
            return clock.IsSpent ? new(ClaimStatus.Stopped) { Reason = clock.StopReason } : HighsRun.Run(matrix, settings, clock, start);
        if (settings.Solver == Solver.Cbc)
            return CbcRun.Solve(matrix, settings, clock);
        return OrToolsRun.Solve(matrix, settings, clock, start, withDuals);
    }

    /// <summary>What two runs on one MILP claim together, where the first was cut short.</summary>
    public static Claim BetterOf(Claim first, Claim second)
    {
        var keepsFirst = first.Columns is not null
            && (second.Columns is null || (second.Status == ClaimStatus.Feasible && first.Cost < second.Cost));
        var kept = keepsFirst ? first with { Reason = second.Reason ?? first.Reason } : second;
        return kept with { Bound = Math.Max(first.Bound, second.Bound) };
    }

    /// <returns>Null where the MILP is no <see cref="LargeLp"/>, or HiGHS has no answer that the chosen solver need not confirm.</returns>
    private static Claim? AsLargeLp(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start)
    {
        if (!LargeLp.Describes(matrix, settings))
            return null;
        var claim = Run(matrix, settings with { Solver = Solver.Highs, Threads = 1 }, clock, start);
        var needsNoConfirming = claim.Status is ClaimStatus.Optimal or ClaimStatus.Feasible or ClaimStatus.Stopped;
        return needsNoConfirming || settings.Solver == Solver.Highs ? claim : null;
    }

    private static Claim RelaxationFirst(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start)
    {
        var triesRoot = settings.Effort == Effort.Quick && matrix.Terms.Count <= MostNonzerosForRelaxation && WithoutSolver(matrix) is null;
        var root = triesRoot ? RootLp.Solve(matrix, clock) : new(matrix);
        return root.Design ?? UnboundedRelaxation(matrix, clock) ?? Run(root.Matrix, settings, clock, start);
    }

    /// <summary>SCIP has been seen to run for ever on an LP that is unbounded.</summary>
    private static Claim? UnboundedRelaxation(SparseMilp matrix, SolveClock clock) =>
        matrix.Terms.Count <= MostNonzerosForRelaxation && CanRunAway(matrix)
        && Run(matrix, SolverSettings.Linear with { Method = LpMethod.Primal }, clock) is { Status: ClaimStatus.Unbounded } claim
            ? claim
            : null;

    /// <summary>Solvers disagree on rows without terms and on models without columns, and some crash.</summary>
    private static Claim? WithoutSolver(SparseMilp matrix)
    {
        foreach (ref var row in matrix.Rows)
        {
            if (row.Lower > row.Upper || (row.Start == row.End && (row.Lower > 0 || row.Upper < 0)))
                return new(ClaimStatus.Infeasible);
        }

        return matrix.Columns.Count > 0
            ? null
            : new(ClaimStatus.Optimal, [], matrix.Offset, matrix.Offset) { Duals = new double[matrix.Rows.Count] };
    }

    private static bool CanRunAway(SparseMilp matrix)
    {
        foreach (ref var column in matrix.Columns)
        {
            if (column.Cost != 0 && double.IsInfinity(column.Cost > 0 ? column.Lower : column.Upper))
                return true;
        }

        return false;
    }
}
