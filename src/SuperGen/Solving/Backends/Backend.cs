using SuperGen.Matrix;
using MPSolverParameters = Google.OrTools.LinearSolver.MPSolverParameters;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>What a solver claims, before any check. Infeasible may mean unbounded.</summary>
internal sealed record Claim(SolveStatus Status, double[]? Columns = null, double Cost = double.NaN, double Bound = double.NegativeInfinity)
{
    public string? Reason { get; init; }

    public double[]? Duals { get; init; }
}

/// <summary>Hands a MILP to a solver, and reads what it claims.</summary>
internal static class Backend
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    /// <returns>Null where the solver can be used.</returns>
    public static string? WhyUnavailable(Solver choice)
    {
        var settings = new SolverSettings(choice);
        using var solver = settings.Create();
        return solver is null ? Unavailable(settings) : null;
    }

    /// <summary>Like <see cref="Run"/>, but tells infeasible from unbounded. An unbounded claim comes with a feasible point.</summary>
    public static Claim Decide(SparseMilp matrix, SolverSettings settings, SolveClock clock)
    {
        var claim = Run(matrix, settings, clock);

        // HiGHS rejects its own answer when a row is off by just its tolerance. Another tolerance gets past that.
        if (claim.Status == SolveStatus.Failed && settings.Solver is Solver.Highs or Solver.Scip)
            claim = Run(matrix, settings with { Strict = !settings.Strict }, clock);
        if (claim.Status is not (SolveStatus.Infeasible or SolveStatus.Unbounded) || !CanRunAway(matrix))
            return claim;
        var point = Run(matrix, settings with { IgnoresObjective = true }, clock);
        return point.Columns is null ? point : new(SolveStatus.Unbounded, point.Columns, double.NegativeInfinity);
    }

    /// <summary>Solves the LP relaxation with GLOP, or with SCIP where GLOP fails.</summary>
    public static Claim DecideLinear(SparseMilp matrix, SolveClock clock, double[]? sizes = null) =>
        Decide(matrix, SolverSettings.Linear with { Sizes = sizes }, clock) is { Status: not SolveStatus.Failed } claim
            ? claim
            : Decide(matrix, new(Solver.Scip) { Relaxed = true, Sizes = sizes }, clock);

    public static Claim Run(SparseMilp matrix, SolverSettings settings, SolveClock clock, bool withDuals = false)
    {
        var claim = RunOnce(matrix, settings, clock, withDuals, start: null);
        if (settings.MostNodes == long.MaxValue || claim.Status is not (SolveStatus.Feasible or SolveStatus.Stopped or SolveStatus.Failed) || clock.IsSpent)
            return claim;

        // The quick search did not finish. The thorough one starts from its design.
        var second = RunOnce(matrix, settings with { Effort = Effort.Thorough }, clock, withDuals, claim.Columns);
        return claim.Columns is not null && (second.Columns is null || (second.Status == SolveStatus.Feasible && claim.Cost < second.Cost))
            ? claim with { Reason = second.Reason ?? claim.Reason, Bound = Math.Max(claim.Bound, second.Bound) }
            : second with { Bound = Math.Max(claim.Bound, second.Bound) };
    }

    private static Claim RunOnce(SparseMilp matrix, SolverSettings settings, SolveClock clock, bool withDuals, double[]? start)
    {
        using var solver = settings.Create(matrix.Rows.Count + matrix.Columns.Count);
        if (solver is null)
            return new(SolveStatus.Failed) { Reason = Unavailable(settings) };

        // Solvers disagree on rows without terms and on models without columns, and some crash.
        foreach (ref var row in matrix.Rows)
        {
            if (row.Start == row.End && (row.Lower > 1e-9 || row.Upper < -1e-9))
                return new(SolveStatus.Infeasible);
        }

        if (matrix.Columns.Count == 0)
            return new(SolveStatus.Optimal, [], matrix.Offset, matrix.Offset) { Duals = new double[matrix.Rows.Count] };
        if (clock.IsSpent)
            return new(SolveStatus.Stopped) { Reason = clock.StopReason };

        using var loaded = new LoadedMilp(solver, matrix, settings);
        if (start is not null)
            loaded.StartFrom(start);
        return Read(loaded, Solve(loaded, settings, clock), settings, clock, withDuals);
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

    private static string Unavailable(SolverSettings settings) =>
        $"{settings.Name} is not installed, or has no licence. Install it and set GUROBI_HOME, or choose SCIP, HiGHS or CBC.";

    private static NativeSolver.ResultStatus Solve(LoadedMilp loaded, SolverSettings settings, SolveClock clock)
    {
        var solver = loaded.Solver;
        if (clock.Remaining is { TotalDays: < 20 } remaining)
            solver.SetTimeLimit(Math.Max(1, (long)Math.Ceiling(remaining.TotalMilliseconds)));
        using var silence = settings.Solver == Solver.Highs ? new NativeSilence() : null;
        using var parameters = settings.CommonParameters();
        if (!clock.Cancellation.CanBeCanceled && !clock.ReportsProgress)
            return solver.Solve(parameters);

        // An interrupt that comes before the solver has started is lost, so it is repeated. One after its end is fatal.
        var (gate, running) = (new Lock(), true);
        using var timer = new Timer(_ => OnTick(), null, Tick, Tick);
        try
        {
            return clock.ReportsProgress && settings is { Solver: Solver.Scip, IgnoresObjective: false, Relaxed: false }
                ? SolveInSlices(loaded, settings, parameters, clock)
                : solver.Solve(parameters);
        }
        finally
        {
            lock (gate)
                running = false;
        }

        void OnTick()
        {
            lock (gate)
            {
                if (running && clock.Cancellation.IsCancellationRequested)
                    solver.InterruptSolve();
                else if (running)
                    clock.Report();
            }
        }
    }

    /// <summary>OR-Tools has no callbacks here, but SCIP goes on from a node limit, and between two nodes it can be asked.</summary>
    private static NativeSolver.ResultStatus SolveInSlices(LoadedMilp loaded, SolverSettings settings, MPSolverParameters parameters, SolveClock clock)
    {
        var (solver, nodes, step) = (loaded.Solver, 0L, 1L);
        while (true)
        {
            var started = clock.Watch.Elapsed;
            settings.Apply(solver, nodes = Math.Min(nodes + step, settings.MostNodes));
            var status = solver.Solve(parameters);
            if (status is not (NativeSolver.ResultStatus.FEASIBLE or NativeSolver.ResultStatus.NOT_SOLVED) || clock.IsSpent || solver.Nodes() < nodes
                || nodes == settings.MostNodes)
            {
                return status;
            }

            loaded.ForgetStart();
            if (status == NativeSolver.ResultStatus.FEASIBLE)
                clock.Know(loaded.Bound, loaded.Cost);
            step = clock.Watch.Elapsed - started < Tick ? 2 * step : Math.Max(1, step / 2);
        }
    }

    private static Claim Read(LoadedMilp loaded, NativeSolver.ResultStatus status, SolverSettings settings, SolveClock clock, bool withDuals)
    {
        var atLimit = clock.IsSpent || clock.Remaining is { TotalMilliseconds: < 200 };
        switch (status)
        {
            case NativeSolver.ResultStatus.OPTIMAL:
            case NativeSolver.ResultStatus.FEASIBLE when !settings.Relaxed:
                var (cost, proven) = (loaded.Cost, status == NativeSolver.ResultStatus.OPTIMAL);
                var bound = settings.KnowsBound && !settings.Relaxed ? loaded.Bound
                    : proven ? cost - settings.Gap * Math.Abs(cost)
                    : double.NegativeInfinity;
                return new(proven ? SolveStatus.Optimal : SolveStatus.Feasible, loaded.Values(), cost, bound)
                {
                    Reason = proven ? null : clock.StopReason,
                    Duals = withDuals ? loaded.Duals() : null,
                };

            // CBC can call a model infeasible when it only ran out of time.
            case NativeSolver.ResultStatus.INFEASIBLE when !(atLimit && settings.Solver == Solver.Cbc):
                return new(SolveStatus.Infeasible);
            case NativeSolver.ResultStatus.UNBOUNDED:
                return new(SolveStatus.Unbounded);
            default:
                return atLimit
                    ? new(SolveStatus.Stopped) { Reason = clock.StopReason }
                    : new(SolveStatus.Failed) { Reason = $"{settings.Name} ended with the status {status}. Numbers of very different sizes are the usual cause." };
        }
    }
}
