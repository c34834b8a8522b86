using System.Runtime.InteropServices;
using SuperGen.Matrix;
using static SuperGen.Solving.HighsApi;

namespace SuperGen.Solving;

/// <summary>Solves with HiGHS through its C interface. That of OR-Tools loses the design at a limit, and cannot be interrupted.</summary>
internal static unsafe class HighsRun
{
    private const int InSimplex = 1;
    private const int InInteriorPoint = 2;
    private const int InTree = 6;

    public static Claim Run(SparseMilp matrix, SolverSettings settings, SolveClock clock, double[]? start)
    {
        if (WhyUnavailable is { } reason)
            return new(ClaimStatus.Failed) { Reason = reason };
        using var silence = new NativeSilence();
        using var model = new HighsModel();
        model.Set("mip_rel_gap", settings.Gap);
        model.Set("random_seed", settings.Seed);
        model.Set("mip_abs_gap", 1e-9);
        model.Set("mip_feasibility_tolerance", 1e-7);
        if (!model.Load(matrix, withObjective: !settings.IgnoresObjective))
            return new(ClaimStatus.Failed) { Reason = "HiGHS refused the MILP." };
        if (start is not null && model.HasIntegers)
            model.StartFrom(start);
        if (clock.Remaining is { } remaining)
            model.Set("time_limit", Math.Max(1e-3, remaining.TotalSeconds));

        using var watch = new GCHandle<Watch>(new(clock, reports: clock.ReportsProgress && !settings.IgnoresObjective));
        _ = Highs_setCallback(model.Pointer, &OnStep, GCHandle<Watch>.ToIntPtr(watch));
        foreach (var place in (ReadOnlySpan<int>)[InSimplex, InInteriorPoint, InTree])
            _ = Highs_startCallback(model.Pointer, place);
        _ = Highs_run(model.Pointer);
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
            (HighsStatus.TimeLimit or HighsStatus.Interrupted, null) => new(ClaimStatus.Stopped, Bound: bound) { Reason = clock.StopReason },
            _ => new(ClaimStatus.Failed) { Reason = $"HiGHS ended with the status {status}." },
        };
    }

    /// <summary>The answer's first field asks HiGHS to stop. Nothing here may throw.</summary>
    [UnmanagedCallersOnly]
    private static void OnStep(int place, nint message, nint state, int* answer, nint data)
    {
        var watch = GCHandle<Watch>.FromIntPtr(data).Target;
        if (place == InTree)
            watch.Look(state);
        if (answer != null)
            *answer = watch.ShouldStop ? 1 : 0;
    }

    private sealed class Watch(SolveClock clock, bool reports)
    {
        private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

        private TimeSpan nextReport;

        public bool ShouldStop => clock.IsSpent;

        public void Look(nint state)
        {
            if (!reports || clock.Watch.Elapsed < nextReport)
                return;
            var best = *Highs_getCallbackDataOutItem(state, "mip_primal_bound");
            clock.Know(*Highs_getCallbackDataOutItem(state, "mip_dual_bound"), double.IsFinite(best) ? best : null);
            clock.Report();
            nextReport = clock.Watch.Elapsed + Tick;
        }
    }
}
