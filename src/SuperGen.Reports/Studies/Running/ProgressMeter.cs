using System.Diagnostics;
using System.Globalization;
using SuperGen.Reports.Commands;

namespace SuperGen.Reports.Studies.Running;

/// <summary>Turns counts of finished cases into a bar with the time left.</summary>
internal sealed class ProgressMeter(ProgressLine line, IProgress<StudyProgress>? listener = null) : IDisposable
{
    private const int BarLength = 24;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int? doneAtStart;

    public static ProgressMeter OnConsole(bool visible, IProgress<StudyProgress>? listener) =>
        new(new Terminal(Console.Out, Console.Error, showsProgress: visible && !Console.IsErrorRedirected).StartProgress(), listener);

    /// <summary>Cases that were done before the start, by an earlier run, say nothing about the pace.</summary>
    public static StudyProgress Estimate(int doneAtStart, int done, int total, TimeSpan elapsed) =>
        new(done, total, elapsed, done > doneAtStart ? elapsed * ((double)(total - done) / (done - doneAtStart)) : null);

    public static string Describe(StudyProgress progress)
    {
        var filled = progress.Total == 0 ? BarLength : (int)((long)BarLength * progress.Done / progress.Total);
        var left = progress.TimeLeft is { } time ? $", {Roughly(time)} left" : "";
        return string.Create(CultureInfo.InvariantCulture, $"[{new string('#', filled).PadRight(BarLength, '-')}] {progress.Done} of {progress.Total}{left}");
    }

    public void Report(int done, int total)
    {
        var progress = Estimate(doneAtStart ??= done, done, total, clock.Elapsed);
        line.Show(Describe(progress));
        listener?.Report(progress);
    }

    public void Dispose() => line.Dispose();

    private static string Roughly(TimeSpan time) => (long)Math.Ceiling(time.TotalSeconds) switch
    {
        < 60 and var seconds => FormattableString.Invariant($"{seconds} s"),
        < 3600 and var seconds => FormattableString.Invariant($"{seconds / 60} min {seconds % 60} s"),
        var seconds => FormattableString.Invariant($"{seconds / 3600} h {seconds / 60 % 60} min"),
    };
}
