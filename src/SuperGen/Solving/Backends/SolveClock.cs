using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace SuperGen.Solving;

/// <summary>The time limit, the cancellation and the progress of one call, which may run the solver many times.</summary>
internal sealed class SolveClock(TimeSpan? limit, bool maximizes, IProgress<SolveProgress>? progress, CancellationToken cancellation)
{
    private volatile Known known = new(null, null);
    private volatile ExceptionDispatchInfo? fault;

    public Stopwatch Watch { get; private init; } = Stopwatch.StartNew();

    public CancellationToken Cancellation => cancellation;

    public bool ReportsProgress => progress is not null;

    /// <summary>What a cost of 1 in the solver that is running is in the user's units, or NaN while its figures say nothing.</summary>
    public double CostUnit { get; set; } = 1;

    public TimeSpan? Remaining => limit - Watch.Elapsed;

    /// <summary>Also true once the user's progress sink has thrown.</summary>
    public bool IsCancelled => cancellation.IsCancellationRequested || fault is not null;

    public bool IsSpent => IsCancelled || Remaining is { Ticks: <= 0 };

    public string StopReason => IsCancelled ? "The solve was cancelled." : "The time limit was reached.";

    public static SolveClock Unlimited() => new(null, maximizes: false, null, CancellationToken.None);

    /// <summary>The same limits, for a side question whose figures must not show as progress.</summary>
    public SolveClock Quiet() => new(limit, maximizes, null, cancellation) { Watch = Watch };

    /// <summary>A token for work that is not the solver's, which ends with this clock, or after a share of what is left.</summary>
    public CancellationTokenSource Deadline(double share = 1)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (IsSpent)
            source.Cancel();
        else if (Remaining is { TotalDays: < 20 } remaining)
            source.CancelAfter(share * remaining + TimeSpan.FromMilliseconds(20));
        return source;
    }

    /// <summary>Notes the bound and the best cost so far, as they are minimized, for the next report.</summary>
    public void Know(double bound, double? best)
    {
        var factor = maximizes ? -CostUnit : CostUnit;
        if (!double.IsNaN(factor))
            known = new(double.IsFinite(bound) ? factor * bound : null, factor * best);
    }

    /// <summary>Never throws, because timers and native code call it. See <see cref="ThrowIfFaulted"/>.</summary>
    public void Report()
    {
        if (fault is not null)
            return;
        try
        {
            var (bound, best) = known;
            progress?.Report(new(Watch.Elapsed, bound, best));
        }
        catch (Exception error)
        {
            fault = ExceptionDispatchInfo.Capture(error);
        }
    }

    /// <summary>Throws, on the caller's thread, what the progress sink threw on any.</summary>
    public void ThrowIfFaulted() => fault?.Throw();

    // A class, because a timer's thread reads it.
    private sealed record Known(double? Bound, double? Best);
}
