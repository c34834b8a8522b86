using System.Diagnostics;
using System.Globalization;
using System.Text;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Running;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>
/// A second copy of this program, which solves one case at a time for the sweep that started it, and can die without ending
/// that sweep. It is asked on its standard input and answers on its standard output. It writes nothing to the study's folder.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    // The model and the solver may print too, so the lines that matter are marked.
    private const string RecordMark = "<supergen-record>";
    private const string WarningMark = "<supergen-warning>";
    private const string BeginMark = "<supergen-case>";
    private const string Cold = "cold";
    private const int LongestLastWords = 300;

    private readonly Process process;
    private readonly Task<string?> lastWords;

    public WorkerProcess(string[] command)
    {
        process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.ASCII,
        })!;
        lastWords = Task.Factory.StartNew(ReadLastWords, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>The worker's side. It ends with its input, even in the middle of a case, so that it never outlives its sweep.</summary>
    public static int Serve(StoredSweep sweep, TextReader requests, Terminal terminal)
    {
        while (requests.ReadLine()?.Split(' ') is [var number, .. var rest]
            && int.TryParse(number, CultureInfo.InvariantCulture, out var index))
        {
            terminal.Error.WriteLine(BeginMark);
            Workers.Start(() =>
            {
                var record = sweep.Plan.SolveOrFail(index, CancellationToken.None, isCold: rest is [Cold]);
                foreach (var (id, text) in record.Warnings)
                    terminal.Output.WriteLine($"{WarningMark}{id} {Pack(text)}");
                terminal.Output.WriteLine(RecordMark + Pack(record.ToLine(sweep.Folder.Manifest.Id)));
            });
        }

        return ExitCodes.Solved;
    }

    /// <summary>Null if the process died, or was ended by the token.</summary>
    public CaseRecord? Solve(int index, bool isCold, string studyId, CancellationToken stop)
    {
        using var ending = stop.Register(process.Kill);
        try
        {
            process.StandardInput.WriteLine(isCold ? $"{Format.Count(index)} {Cold}" : Format.Count(index));
        }
        catch (IOException)
        {
            return null;
        }

        List<(string, string)> warnings = [];
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (After(WarningMark, line)?.Split(' ') is [var id, var text])
                warnings.Add((id, Unpack(text)));
            else if (After(RecordMark, line) is { } packed)
                return CaseRecord.Parse(Unpack(packed), studyId) is { } record ? record with { Warnings = warnings } : null;
        }

        return null;
    }

    public string WhyItDied()
    {
        // It has closed its output, so it is dying already, and its own exit code says more than that of a kill.
        process.WaitForExit(TimeSpan.FromSeconds(5));
        End();
        var words = lastWords.Result is { } line ? $" It said: {Format.Shorten(line, LongestLastWords)}" : "";
        return $"The process crashed while it solved this case, with exit code {Format.Count(process.ExitCode)}.{words}";
    }

    public void Dispose()
    {
        End();
        process.Dispose();
    }

    private static string? After(string mark, string line) =>
        line.IndexOf(mark, StringComparison.Ordinal) is >= 0 and var start ? line[(start + mark.Length)..] : null;

    /// <summary>As ASCII on one line, whatever the console's code page.</summary>
    private static string Pack(string text) => Uri.EscapeDataString(text);

    private static string Unpack(string text) => Uri.UnescapeDataString(text);

    private void End()
    {
        process.Kill();
        process.WaitForExit();
    }

    /// <summary>The first lines on standard error since the latest case began, without a stack trace.</summary>
    private string? ReadLastWords()
    {
        var words = "";
        while (process.StandardError.ReadLine() is { } line)
        {
            if (line.EndsWith(BeginMark, StringComparison.Ordinal))
                words = "";
            else if (words.Length < LongestLastWords && !line.StartsWith(' '))
                words = $"{words} {line}".Trim();
        }

        return words.Length > 0 ? words : null;
    }
}
