using SuperGen.Matrix;
using MPSolverParameters = Google.OrTools.LinearSolver.MPSolverParameters;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>One run of a solver through OR-Tools' own interface, within the limits of a clock.</summary>
internal static class OrToolsRun
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    public static Claim Solve(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start = null, bool withDuals = false)
    {
        if (clock.IsSpent)
            return new(ClaimStatus.Stopped) { Reason = clock.StopReason };
        if (settings.Create(matrix.Rows.Count + matrix.Columns.Count) is not { } solver)
            return new(ClaimStatus.Failed) { Reason = settings.Unavailable };
        using var loaded = new LoadedMilp(solver, matrix, settings);
        if (start is not null && settings.Solver == Solver.Scip)
            loaded.StartFrom(start);
        return Read(loaded, Solve(loaded, settings, clock), settings, clock, withDuals);
    }

    private static NativeSolver.ResultStatus Solve(LoadedMilp loaded, SolverSettings settings, SolveClock clock)
    {
        var solver = loaded.Solver;
        if (clock.Remaining is { TotalDays: < 20 } remaining)
            solver.SetTimeLimit(Math.Max(1, (long)Math.Ceiling(settings.TimeFactor * remaining.TotalMilliseconds)));
        using var parameters = settings.CommonParameters();
        if (!clock.Cancellation.CanBeCanceled && !clock.ReportsProgress)
            return solver.Solve(parameters);

        // An interrupt that comes before the solver has started is lost, so it is repeated. One after its end is fatal.
        var (gate, running) = (new Lock(), true);
        using var timer = new Timer(_ => OnTick(), null, Tick, Tick);
        try
        {
            return clock.ReportsProgress && settings is { Solver: Solver.Scip, IgnoresObjective: false }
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
                if (running && clock.IsCancelled)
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
        switch (status)
        {
            case NativeSolver.ResultStatus.OPTIMAL:
            case NativeSolver.ResultStatus.FEASIBLE when settings.Solver is not null:
                var (cost, proven) = (loaded.Cost, status == NativeSolver.ResultStatus.OPTIMAL);
                var bound = settings.Solver is null ? cost : loaded.Bound;
                return new(proven ? ClaimStatus.Optimal : ClaimStatus.Feasible, loaded.Values(), cost, bound)
                {
                    Reason = proven ? null : clock.StopReason,
                    Duals = withDuals ? loaded.Duals() : null,
                };
            case NativeSolver.ResultStatus.INFEASIBLE:
                return new(ClaimStatus.Infeasible);
            case NativeSolver.ResultStatus.UNBOUNDED:
                return new(ClaimStatus.Unbounded);
            default:
                return clock.IsSpent || clock.Remaining is { TotalMilliseconds: < 200 }
                    ? new(ClaimStatus.Stopped) { Reason = clock.StopReason }
                    : new(ClaimStatus.Failed) { Reason = $"{settings.Name} ended with the status {status}." };
        }
    }
}
