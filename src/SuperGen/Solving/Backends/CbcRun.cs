using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>
/// CBC measures its time limit in the CPU time of the whole process, which other threads use up too. So its limit is widened
/// by the solves that run beside it, and a run that still ends early is followed by another for the time that is left.
/// </summary>
internal static class CbcRun
{
    private const double NearlyAll = 0.9;

    private static readonly TimeSpan WorthAnotherRun = TimeSpan.FromMilliseconds(200);

    private static int running;

    public static Claim Solve(SparseMilp matrix, SolverSettings settings, SolveClock clock)
    {
        double busyCores = Math.Min(Interlocked.Increment(ref running), Environment.ProcessorCount);
        try
        {
            var known = new Claim(ClaimStatus.Stopped);
            while (true)
            {
                var (cpuBefore, started, allowed) = (Environment.CpuUsage.UserTime, clock.Watch.Elapsed, clock.Remaining?.TotalSeconds * busyCores);
                var claim = OrToolsRun.Solve(matrix, settings with { TimeFactor = busyCores }, clock);
                var used = (Environment.CpuUsage.UserTime - cpuBefore).TotalSeconds;

                // CBC can call a model infeasible when it only ran out of time.
                if (claim.Status is ClaimStatus.Optimal or ClaimStatus.Unbounded || !(used >= NearlyAll * allowed))
                    return Backend.BetterOf(known, claim);
                known = Backend.BetterOf(known, claim.Columns is null ? new(ClaimStatus.Stopped) : claim) with { Reason = clock.StopReason };
                if (clock.IsSpent || clock.Remaining < WorthAnotherRun)
                    return known;
                busyCores = Math.Clamp(used / (clock.Watch.Elapsed - started).TotalSeconds, 1, Environment.ProcessorCount);
            }
        }
        finally
        {
            Interlocked.Decrement(ref running);
        }
    }
}
