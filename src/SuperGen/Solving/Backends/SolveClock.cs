using System.Diagnostics;

namespace SuperGen.Solving;

/// <summary>The time limit, the cancellation and the progress of one call, which may run the solver many times.</summary>
internal sealed class SolveClock(TimeSpan? limit, bool maximizes, IProgress<SolveProgress>? progress, CancellationToken cancellation)
{
    private volatile Known known = new(null, null);

    public Stopwatch Watch { get; } = Stopwatch.StartNew();

    public CancellationToken Cancellation => cancellation;

    public bool ReportsProgress => progress is not null;

    public TimeSpan? Remaining => limit - Watch.Elapsed;

    public bool IsSpent => cancellation.IsCancellationRequested || Remaining is { Ticks: <= 0 };

    public string StopReason => cancellation.IsCancellationRequested ? "The solve was cancelled." : "The time limit was reached.";

    public static SolveClock Unlimited() => new(null, maximizes: false, null, CancellationToken.None);

    /// <summary>Notes the bound and the best cost so far, as they are minimized, for the next report.</summary>
    public void Know(double bound, double? best)
    {
        var sign = maximizes ? -1 : 1;
        known = new(double.IsFinite(bound) ? sign * bound : null, sign * best);
    }

    public void Report()
    {
        var (bound, best) = known;
        progress?.Report(new(Watch.Elapsed, bound, best));
    }

    // A class, because a timer's thread reads it.
    private sealed record Known(double? Bound, double? Best);
}
