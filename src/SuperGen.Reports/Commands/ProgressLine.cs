using System.Diagnostics;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Commands;

/// <summary>One line that is redrawn in place, and wiped at the end. Without a screen it writes nothing.</summary>
internal sealed class ProgressLine : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter? screen;
    private readonly Func<int> width;
    private readonly Timer? timer;
    private string text = "";
    private int drawn;
    private bool ended;

    public ProgressLine(TextWriter? screen, Func<int> width)
    {
        (this.screen, this.width) = (screen, width);
        timer = screen is null ? null : new(_ => Draw(), null, Interval, Interval);
    }

    public void Show(string status) => Volatile.Write(ref text, status);

    /// <summary>Wipes the line while something else is written.</summary>
    public void Interject(Action write)
    {
        lock (gate)
        {
            Wipe();
            write();
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        Interject(() => ended = true);
    }

    private void Draw()
    {
        lock (gate)
        {
            if (ended)
                return;
            var elapsed = clock.Elapsed;
            var line = FormattableString.Invariant($"{(int)elapsed.TotalMinutes}:{elapsed.Seconds:00}  {Format.Printable(text)}");

            // A line that reached the edge would wrap, and could not be redrawn.
            line = Format.Shorten(line, Math.Max(width() - 1, 1)).PadRight(drawn);
            screen!.Write($"\r{line}");
            drawn = line.Length;
        }
    }

    private void Wipe()
    {
        // Two more for the ^C that the terminal echoes.
        if (drawn > 0)
            screen!.Write($"\r{new string(' ', Math.Min(drawn + 2, Math.Max(width() - 1, drawn)))}\r");
        drawn = 0;
    }
}
