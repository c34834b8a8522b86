using System.Runtime.ExceptionServices;

namespace SuperGen.Reports.Studies.Running;

/// <summary>Runs numbered jobs on threads of their own, since a solve would block a pool thread for minutes.</summary>
internal static class Workers
{
    // Models nest as deeply here as on the main thread.
    private const int StackBytes = 16 << 20;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    public static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, StackBytes) { IsBackground = true, Name = "SuperGen study" };
        thread.Start();
        return thread;
    }

    /// <summary>
    /// Starts the jobs in order and returns how many were started. The first job to throw stops the others, and its exception
    /// is thrown here. <paramref name="report"/> gets the number done, on the calling thread, so that no worker waits for it.
    /// </summary>
    public static int Run(
        int jobs, int workers, Action<int, CancellationToken> work, Action<int> report, CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var (taken, done) = (0, 0);
        ExceptionDispatchInfo? failure = null;
        var threads = new List<Thread>();
        try
        {
            report(0);
            while (threads.Count < Math.Min(workers, jobs))
            {
                threads.Add(Start(TakeJobs));
            }

            while (!threads.TrueForAll(thread => thread.Join(ReportInterval)))
            {
                report(Volatile.Read(ref done));
            }
        }
        finally
        {
            stop.Cancel();
            threads.ForEach(thread => thread.Join());
        }

        failure?.Throw();
        report(done);
        return Math.Min(taken, jobs);

        void TakeJobs()
        {
            try
            {
                while (!stop.IsCancellationRequested && Interlocked.Increment(ref taken) - 1 is var job && job < jobs)
                {
                    work(job, stop.Token);
                    if (!stop.IsCancellationRequested)
                    {
                        Interlocked.Increment(ref done);
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
    }
}
