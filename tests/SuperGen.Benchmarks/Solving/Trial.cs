namespace SuperGen.Benchmarks.Solving;

/// <summary>
/// One solve, from the model to its checked answer, in seconds of the processor: other work on the machine does not count.
/// </summary>
internal sealed record Trial(Milp Milp, Solution Solution, double Seconds)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    public bool IsProven => Solution.Status == SolveStatus.Optimal;

    /// <summary>The solve is cancelled when it has had this many seconds of the processor.</summary>
    public static Trial Of(Model model, SolveOptions options, double limit)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        using var cancellation = new CancellationTokenSource();
        using var finished = new ManualResetEventSlim();
        var watcher = new Thread(CancelAtLimit) { IsBackground = true };
        watcher.Start();
        try
        {
            var milp = model.Build(options with { TimeLimit = TimeSpan.FromSeconds(5 * limit) });
            return new(milp, milp.Solve(cancellation.Token), Used());
        }
        finally
        {
            finished.Set();
            watcher.Join();
        }

        double Used() => (Environment.CpuUsage.TotalTime - start).TotalSeconds;

        void CancelAtLimit()
        {
            while (!finished.Wait(Tick))
            {
                if (Used() >= limit)
                    cancellation.Cancel();
            }
        }
    }

    public override string ToString() => IsProven ? $"{Seconds:F2}"
        : Solution.HasDesign ? $"{Seconds:F1}, gap {100 * Solution.Gap:G3}%"
        : $"{Seconds:F1}, {Solution.Status}";
}
