using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Benchmarks.Building;

/// <summary>Builds in processor time, which other work on the machine does not add to: the median of nine, in a warm process.</summary>
internal static class BuildCosts
{
    private const int WarmUps = 6;
    private const int Runs = 9;

    public static void Ordering()
    {
        var lengths = OneMachine.Lengths(400);
        var build = Measure(() => new OneMachine(lengths).Build());
        var solvers = new Stack<NativeSolver>();
        var byHand = Measure(() => OneMachine.WriteByHand(solvers.Peek(), lengths), before: () =>
        {
            if (solvers.TryPop(out var used))
                used.Dispose();
            solvers.Push(NativeSolver.CreateSolver("SCIP"));
        });
        Console.WriteLine($"400 jobs, {new OneMachine(lengths).Build().Nonzeros:N0} nonzeros: {build.Milliseconds:F0} ms");
        Console.WriteLine($"By hand: {byHand.Milliseconds:F0} ms, {byHand.Milliseconds / build.Milliseconds:F1} times as long");
    }

    public static void Storage()
    {
        Console.WriteLine("| Hours | Nonzeros | Unreduced | Build, ms | Allocated, MB |\n| --- | --- | --- | --- | --- |");
        foreach (var hours in (int[])[8_760, 876])
        {
            var (milliseconds, bytes) = Measure(() => new Battery(hours).Build());
            var (reduced, textbook) = (new Battery(hours).Build(), new Battery(hours).Build(new() { Reduce = false }));
            Console.WriteLine($"| {hours:N0} | {reduced.Nonzeros:N0} | {textbook.Nonzeros:N0} | {milliseconds:F1} | {bytes / 1e6:F1} |");
        }
    }

    public static (double Milliseconds, long Bytes) Measure(Action work, Action? before = null)
    {
        var runs = new List<(double Milliseconds, long Bytes)>();
        for (var run = 0; run < WarmUps + Runs; run++)
        {
            before?.Invoke();
            GC.Collect();
            GC.WaitForPendingFinalizers();
            var (time, bytes) = (Environment.CpuUsage.TotalTime, GC.GetAllocatedBytesForCurrentThread());
            work();
            runs.Add(((Environment.CpuUsage.TotalTime - time).TotalMilliseconds, GC.GetAllocatedBytesForCurrentThread() - bytes));
        }

        return runs.Skip(WarmUps).Order().ElementAt(Runs / 2);
    }
}
