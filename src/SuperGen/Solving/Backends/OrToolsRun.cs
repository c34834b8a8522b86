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
        return Resolve(loaded, settings, clock, withDuals);
    }

    /// <summary>Solves what is loaded already. The LP solver goes on from its last basis.</summary>
    public static Claim Resolve(LoadedMilp loaded, SolverSettings settings, SolveClock clock, bool withDuals = false)
    {
        var solver = loaded.Solver;
        if (clock.Remaining is { TotalDays: < 20 } remaining)
            solver.SetTimeLimit(Math.Max(1, (long)Math.Ceiling(settings.TimeFactor * remaining.TotalMilliseconds)));
        using var parameters = settings.CommonParameters();
        var status = Watched(solver, clock, () =>
            settings.Solver == Solver.Scip ? SolveInSlices(loaded, new(settings), parameters, clock) : solver.Solve(parameters));
        return Read(loaded, status, settings, clock, withDuals);
    }

    /// <summary>An interrupt that comes before the solver has started is lost, so it is repeated. One after its end is fatal.</summary>
    private static NativeSolver.ResultStatus Watched(NativeSolver solver, SolveClock clock, Func<NativeSolver.ResultStatus> solve)
    {
        if (!clock.Cancellation.CanBeCanceled && !clock.ReportsProgress)
            return solve();
        var (gate, running) = (new Lock(), true);
        using var timer = new Timer(_ => OnTick(), null, Tick, Tick);
        using var atOnce = clock.Cancellation.Register(() => timer.Change(TimeSpan.Zero, Tick));
        try
        {
            return solve();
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

    /// <summary>
    /// OR-Tools has no callbacks here, but SCIP goes on from a node limit. Between two nodes it can be asked, and set anew.
    /// </summary>
    private static NativeSolver.ResultStatus SolveInSlices(
        LoadedMilp loaded, EffortPlan plan, MPSolverParameters parameters, SolveClock clock)
    {
        var reports = clock.ReportsProgress && !plan.Settings.IgnoresObjective;
        var (solver, nodes, step) = (loaded.Solver, 0L, 1L);
        while (true)
        {
            var started = clock.Watch.Elapsed;
            nodes = reports ? Math.Min(nodes + step, plan.NextLook) : plan.NextLook;
            plan.Settings.Apply(solver, nodes);
            var status = solver.Solve(parameters);
            var hasDesign = status == NativeSolver.ResultStatus.FEASIBLE;
            if (!(hasDesign || status == NativeSolver.ResultStatus.NOT_SOLVED) || clock.IsSpent || solver.Nodes() < nodes)
                return status;
            loaded.ForgetStart();
            var (bound, best) = (loaded.Bound, hasDesign ? loaded.Cost : (double?)null);
            if (reports)
                clock.Know(bound, best);
            if (nodes == plan.NextLook)
                plan.Look(bound, best ?? double.PositiveInfinity);
            step = clock.Watch.Elapsed - started < Tick ? Math.Min(2 * step, nodes) : Math.Max(1, step / 2);
        }
    }

    private static Claim Read(
        LoadedMilp loaded, NativeSolver.ResultStatus status, SolverSettings settings, SolveClock clock, bool withDuals)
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
