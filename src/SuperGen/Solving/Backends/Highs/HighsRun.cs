using SuperGen.Matrix;
using SuperGen.Scaling;
using static SuperGen.Solving.HighsApi;

namespace SuperGen.Solving;

/// <summary>Solves with HiGHS through its C interface. That of OR-Tools loses the design at a limit, and cannot be interrupted.</summary>
internal static class HighsRun
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Inside one LP of a search, HiGHS heeds only its time limit. So it has a thread of its own, and a caller who cancels does
    /// not wait long for it: it is left to finish that LP, and then stops and frees its memory.
    /// </summary>
    public static Claim Run(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start)
    {
        if (WhyUnavailable is { } reason)
            return new(ClaimStatus.Failed) { Reason = reason };
        var watch = new HighsWatch(clock, matrix.Columns.Count, reports: clock.ReportsProgress && !settings.IgnoresObjective);
        if (!clock.Cancellation.CanBeCanceled)
            return Solve(matrix, settings, clock, start, watch);
        var run = Task.Factory.StartNew(
            () => Solve(matrix, settings, clock, start, watch),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        var ended = ((IAsyncResult)run).AsyncWaitHandle;
        WaitHandle.WaitAny([ended, clock.Cancellation.WaitHandle]);
        return ended.WaitOne(Patience) ? run.GetAwaiter().GetResult() : watch.Known with { Reason = clock.StopReason };
    }

    private static Claim Solve(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start, HighsWatch watch)
    {
        using var silence = new NativeSilence();
        using var model = new HighsModel();
        model.Set("mip_rel_gap", settings.Gap);
        model.Set("random_seed", settings.Seed);
        model.Set("mip_abs_gap", Tolerances.Optimality);
        model.Set("mip_feasibility_tolerance", Tolerances.Integrality);
        if (!model.Load(matrix, withObjective: !settings.IgnoresObjective))
            return new(ClaimStatus.Failed) { Reason = "HiGHS refused the MILP." };
        foreach (var (option, value) in LargeLp.Describes(matrix, settings) ? LargeLp.HighsOptionsFor(matrix, model.HasIntegers) : [])
            model.Set(option, value);
        if (start is not null && model.HasIntegers)
            model.StartFrom(start);
        if (clock.Remaining is { } remaining)
            model.Set("time_limit", Math.Max(1e-3, remaining.TotalSeconds));

        watch.Run(model);
        return Read(model, clock);
    }

    private static Claim Read(HighsModel model, SolveClock clock)
    {
        var status = Highs_getModelStatus(model.Pointer);
        var bound = model.HasIntegers ? model.Bound : status == HighsStatus.Optimal ? model.Cost : double.NegativeInfinity;
        return (status, model.Best()) switch
        {
            (HighsStatus.Optimal, { } columns) => new(ClaimStatus.Optimal, columns, model.Cost, bound),
            (HighsStatus.Infeasible or HighsStatus.UnboundedOrInfeasible, _) => new(ClaimStatus.Infeasible),
            (HighsStatus.Unbounded, _) => new(ClaimStatus.Unbounded),
            (HighsStatus.TimeLimit or HighsStatus.Interrupted, { } columns) =>
                new(ClaimStatus.Feasible, columns, model.Cost, bound) { Reason = clock.StopReason },
            (HighsStatus.TimeLimit or HighsStatus.Interrupted, null) =>
                new(ClaimStatus.Stopped, Bound: bound) { Reason = clock.StopReason },
            _ => new(ClaimStatus.Failed) { Reason = $"HiGHS ended with the status {status}." },
        };
    }
}
