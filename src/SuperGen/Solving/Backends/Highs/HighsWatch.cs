using System.Runtime.InteropServices;
using static SuperGen.Solving.HighsApi;

namespace SuperGen.Solving;

/// <summary>Follows a run of HiGHS from its callbacks: notes its designs and its bound, reports them, and asks it to stop.</summary>
internal sealed unsafe class HighsWatch(SolveClock clock, int columns, bool reports)
{
    private const int InSimplex = 1;
    private const int InInteriorPoint = 2;
    private const int AtBetterDesign = 4;
    private const int InTree = 6;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private volatile Claim known = new(ClaimStatus.Stopped);
    private TimeSpan nextReport;

    /// <summary>What the run has found so far. Any thread may ask.</summary>
    public Claim Known => known;

    private bool ShouldStop => clock.IsSpent;

    public void Run(HighsModel model)
    {
        using var self = new GCHandle<HighsWatch>(this);
        _ = Highs_setCallback(model.Pointer, &OnStep, GCHandle<HighsWatch>.ToIntPtr(self));
        foreach (var place in (ReadOnlySpan<int>)[InSimplex, InInteriorPoint, AtBetterDesign, InTree])
            _ = Highs_startCallback(model.Pointer, place);
        _ = Highs_run(model.Pointer);
    }

    /// <summary>The answer's first field asks HiGHS to stop. Nothing here may throw.</summary>
    [UnmanagedCallersOnly]
    private static void OnStep(int place, nint message, nint state, int* answer, nint data)
    {
        var watch = GCHandle<HighsWatch>.FromIntPtr(data).Target;
        if (place == AtBetterDesign)
        {
            watch.KeepDesign(state);
            return;
        }

        if (place == InTree)
            watch.Look(state);
        if (answer != null)
            *answer = watch.ShouldStop ? 1 : 0;
    }

    private void KeepDesign(nint state) => known = known with
    {
        Status = ClaimStatus.Feasible,
        Columns = new ReadOnlySpan<double>(Highs_getCallbackDataOutItem(state, "mip_solution"), columns).ToArray(),
        Cost = *Highs_getCallbackDataOutItem(state, "objective_function_value"),
    };

    private void Look(nint state)
    {
        if (ShouldStop || clock.Watch.Elapsed < nextReport)
            return;
        nextReport = clock.Watch.Elapsed + Tick;
        known = known with { Bound = *Highs_getCallbackDataOutItem(state, "mip_dual_bound") };
        if (!reports)
            return;
        clock.Know(known.Bound, known.Columns is null ? null : known.Cost);
        clock.Report();
    }
}
