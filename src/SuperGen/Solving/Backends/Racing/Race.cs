using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>Runs different strategies on one MILP at once, each on a thread of its own, and takes the first proof.</summary>
internal sealed class Race(SolveClock clock) : IProgress<SolveProgress>, IDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenSource end = CancellationTokenSource.CreateLinkedTokenSource(clock.Cancellation);
    private double bound = double.NegativeInfinity;
    private double? best;
    private Claim? proof;

    public Claim Run(SparseMilp matrix, SolverSettings chosen, double[]? start)
    {
        // More runners than cores would only slow each other.
        var count = Math.Min(chosen.Threads, Math.Max(2, Environment.ProcessorCount));
        Task<Claim>[] runners =
        [
            .. Strategies(chosen with { Threads = 1 }).Take(count).Select((settings, place) => Task.Factory.StartNew(
                () => RunOne(matrix, settings, start, isChosen: place == 0),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default)),
        ];
        return Together(Task.WhenAll(runners).GetAwaiter().GetResult());
    }

    /// <summary>The user sees the best that any runner has, and hears from one thread at a time.</summary>
    public void Report(SolveProgress value)
    {
        lock (gate)
        {
            bound = Math.Max(bound, value.Bound ?? bound);
            best = best is null || value.Best < best ? value.Best : best;
            clock.Know(bound, best);
            clock.Report();
        }

        if (clock.IsCancelled)
            end.Cancel();
    }

    public void Dispose() => end.Dispose();

    /// <summary>
    /// The chosen one, and then the others, those most unlike it first. After that they repeat with other random numbers.
    /// </summary>
    private static IEnumerable<SolverSettings> Strategies(SolverSettings chosen)
    {
        var scip = chosen with { Solver = Solver.Scip };
        SolverSettings[] kinds =
        [
            chosen,
            chosen with { Solver = Solver.Highs },
            scip,
            scip with { Effort = Effort.Thorough },
            scip with { Effort = Effort.Untuned },
        ];
        return from seed in Enumerable.InfiniteSequence(0, 1)
               from kind in kinds.Distinct()
               select kind with { Seed = seed };
    }

    private Claim RunOne(SparseMilp matrix, SolverSettings settings, double[]? start, bool isChosen)
    {
        var isOver = true;
        try
        {
            var claim = Backend.Run(
                matrix, settings, new(clock.Remaining, maximizes: false, clock.ReportsProgress ? this : null, end.Token), start);

            // The checks that follow know how far the chosen solver's "infeasible" can be trusted.
            isOver = claim.Status == ClaimStatus.Optimal || (isChosen && claim.Status is ClaimStatus.Infeasible or ClaimStatus.Unbounded);
            if (isOver)
                Interlocked.CompareExchange(ref proof, claim, null);
            return claim;
        }
        finally
        {
            if (isOver)
                end.Cancel();
        }
    }

    /// <summary>The cheapest design goes with a proof, so that the checks see it if it refutes that proof.</summary>
    private Claim Together(Claim[] claims)
    {
        var cheapest = claims.Where(claim => claim.Columns is not null).MinBy(claim => claim.Cost);
        if (proof is { Status: not ClaimStatus.Unbounded } && cheapest is not null)
            return proof with { Columns = cheapest.Columns, Cost = cheapest.Cost };
        if (proof is not null)
            return proof;
        if (!claims.Any(claim => claim.Status is ClaimStatus.Feasible or ClaimStatus.Stopped))
            return claims[0];
        return (cheapest ?? new(ClaimStatus.Stopped)) with { Bound = claims.Max(claim => claim.Bound), Reason = clock.StopReason };
    }
}
