using System.Diagnostics;
using static System.FormattableString;

namespace SuperGen.Benchmarks.Studies;

/// <summary>
/// Runs the real <c>supergen sweep</c>, from start-up to the written report, on one core and on two, and with few and many cases.
/// It needs Linux's taskset.
/// </summary>
internal static class SweepScaling
{
    private const int FewCases = 1_000;
    private const int ManyCases = 10_000;
    private const int TimedCases = 5_000;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("supergen-scaling-");
        try
        {
            Console.WriteLine("| Cases | Cores | Seconds | Peak memory, MB |\n| ---: | ---: | ---: | ---: |");
            var few = Sweep(folder, FewCases, cores: 2);
            var many = Sweep(folder, ManyCases, cores: 2);
            var (one, two) = (Sweep(folder, TimedCases, cores: 1), Sweep(folder, TimedCases, cores: 2));
            Console.WriteLine(Invariant($"\nSpeed-up on two cores: {one.Seconds / two.Seconds:F2}"));
            Console.WriteLine(Invariant($"Peak memory at {ManyCases:N0} cases over that at {FewCases:N0}: {many.Megabytes / few.Megabytes:F2}"));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static (double Seconds, double Megabytes) Sweep(DirectoryInfo folder, int cases, int cores)
    {
        string[] arguments =
        [
            "--cpu-list", Invariant($"0-{cores - 1}"), "dotnet", Path.Join(AppContext.BaseDirectory, "SuperGen.Tool.dll"), "sweep", Textbook(),
            "--vary", Invariant($"utilities.steam.price=0:60:{cases / 20}"), "--vary", "components.A.flow=100:2000:20",
            "--out", Path.Join(folder.FullName, Invariant($"{cases}-{cores}")),
        ];
        var clock = Stopwatch.StartNew();
        using var tool = Process.Start(new ProcessStartInfo("taskset", arguments) { RedirectStandardOutput = true })!;
        tool.BeginOutputReadLine();
        var peak = 0L;
        while (!tool.WaitForExit(TimeSpan.FromMilliseconds(50)))
            peak = Math.Max(peak, PeakMemory(tool));
        if (tool.ExitCode != 0)
            throw new InvalidOperationException(Invariant($"The sweep ended with exit code {tool.ExitCode}."));

        var (seconds, megabytes) = (clock.Elapsed.TotalSeconds, peak / 1e6);
        Console.WriteLine(Invariant($"| {cases:N0} | {cores} | {seconds:F1} | {megabytes:F0} |"));
        return (seconds, megabytes);
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    private static string Textbook()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Join(root.FullName, "SuperGen.sln")))
            root = root.Parent ?? throw new DirectoryNotFoundException("The benchmarks run outside the repository.");
        return Path.Join(root.FullName, "samples", "data", "textbook");
    }
}
