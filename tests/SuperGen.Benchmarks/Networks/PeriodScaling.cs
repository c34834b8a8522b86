using System.Diagnostics;
using SuperGen.Networks;

namespace SuperGen.Benchmarks.Networks;

/// <summary>How the build of a network grows with its periods, and how it compares with the solve. Times are of the CPU.</summary>
internal static class PeriodScaling
{
    /// <summary>A solve is stopped once it has taken this many times the build, which settles the ratio.</summary>
    private const double Patience = 20;

    private const double Megabyte = 1 << 20;

    public static void Run()
    {
        ProcessNetwork.Read(HourlyNetwork.Tables(24)).Solve();
        Console.WriteLine("| Periods | Rows | Nonzeros | Binaries | Build, s | Allocated, MB | Kept, MB | Solve, s | Build / solve |");
        Console.WriteLine("| ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
        foreach (var periods in new[] { 876, 8760 })
            Measure(periods);
    }

    private static void Measure(int periods)
    {
        var tables = HourlyNetwork.Tables(periods);
        var (keptBefore, allocatedBefore) = (GC.GetTotalMemory(forceFullCollection: true), GC.GetTotalAllocatedBytes());
        var clock = Stopwatch.StartNew();
        var (milp, build) = Timed(() => ProcessNetwork.Read(tables).Build());
        var buildOnTheClock = clock.Elapsed;
        var allocated = (GC.GetTotalAllocatedBytes() - allocatedBefore) / Megabyte;
        var kept = (GC.GetTotalMemory(forceFullCollection: true) - keptBefore) / Megabyte;
        Console.Write($"| {periods:N0} | {milp.Rows:N0} | {milp.Nonzeros:N0} | {milp.Binaries} ");
        Console.Write($"| {build:F2} | {allocated:N0} | {kept:N0} ");

        var options = new SolveOptions { TimeLimit = Patience * buildOnTheClock };
        var (solution, both) = Timed(() => ProcessNetwork.Read(tables).Solve(options));
        var solve = both - build;
        var isFinished = solution.Status == SolveStatus.Optimal;
        Console.WriteLine($"| {solve:F1} ({solution.Status}) | {(isFinished ? "" : "below ")}{build / solve:F3} |");
    }

    private static (T Result, double Seconds) Timed<T>(Func<T> work)
    {
        var start = CpuSeconds();
        return (work(), CpuSeconds() - start);
    }

    private static double CpuSeconds() => Environment.CpuUsage.TotalTime.TotalSeconds;
}
