using System.Diagnostics;

namespace SuperGen.Solving;

/// <summary>The time limit, the cancellation and the progress of one call, which may run the solver many times.</summary>
internal sealed class SolveClock(TimeSpan? limit, bool maximizes, IProgress<SolveProgress>? progress, CancellationToken cancellation)
{
    public Stopwatch Watch { get; } = Stopwatch.StartNew();

    public CancellationToken Cancellation => cancellation;

    public bool ReportsProgress => progress is not null;

    public TimeSpan? Remaining => limit - Watch.Elapsed;

    public bool IsSpent => cancellation.IsCancellationRequested || Remaining is { Ticks: <= 0 };

    public string StopReason => cancellation.IsCancellationRequested ? "The solve was cancelled." : "The time limit was reached.";

    /// <summary>The bound and the best cost so far, as they are minimized.</summary>
    public (double? Bound, double? Best) Known { get; set; }

    public static SolveClock Unlimited() => new(null, maximizes: false, null, CancellationToken.None);

    public void Report()
    {
        var (sign, (bound, best)) = (maximizes ? -1 : 1, Known);
        progress?.Report(new(Watch.Elapsed, sign * bound, sign * best));
    }
}
