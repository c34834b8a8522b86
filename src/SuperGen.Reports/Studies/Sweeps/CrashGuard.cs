using System.Collections.Concurrent;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>
/// Keeps a case that kills its process from ending a sweep twice. A crash in native code cannot be caught, and afterwards it looks
/// like a kill or a power cut, with several cases under way. So a run that resumes any of those blames none of them: it solves in
/// worker processes, and a case fails only if its own worker dies.
/// </summary>
internal sealed class CrashGuard : IDisposable
{
    private readonly SweepPlan plan;
    private readonly StudyFolder folder;
    private readonly Dictionary<int, int> unfinished;
    private readonly string[]? workerCommand;
    private readonly RunningCases? running;
    private readonly ConcurrentBag<WorkerProcess> idle = [];

    /// <param name="plan">The sweep.</param>
    /// <param name="folder">Its folder.</param>
    /// <param name="pending">The cases that this run will solve.</param>
    /// <param name="workerCommand">What starts a worker process; null if this program cannot be started again.</param>
    public CrashGuard(SweepPlan plan, StudyFolder folder, IEnumerable<int> pending, string[]? workerCommand)
    {
        (this.plan, this.folder) = (plan, folder);
        unfinished = RunningCases.Unfinished(folder.Root);
        this.workerCommand = pending.Any(IsSuspect) ? workerCommand : null;
        running = UsesProcesses ? null : new(folder.Root);
    }

    public bool UsesProcesses => workerCommand is not null;

    /// <summary>Without worker processes, such a case must be solved while no other is, so that a second death is its own.</summary>
    public bool MustRunAlone(int index) => !UsesProcesses && IsSuspect(index);

    public CaseRecord Solve(int index, CancellationToken stop)
    {
        if (running is null)
            return SolveInWorker(index, stop);
        return unfinished.GetValueOrDefault(index) > 1
            ? CaseRecord.Failure(index, "The process ended twice while it solved this case, which probably crashes it.")
            : running.While(index, () => plan.SolveOrFail(index, stop));
    }

    public void Dispose()
    {
        running?.Dispose();
        while (idle.TryTake(out var worker))
            worker.Dispose();
    }

    private bool IsSuspect(int index) => unfinished.ContainsKey(index);

    private CaseRecord SolveInWorker(int index, CancellationToken stop)
    {
        var (record, death) = Try(index, isCold: false, stop);
        if (record is null && plan.SolveCold is not null && !stop.IsCancellationRequested)
            (record, death) = Try(index, isCold: true, stop);

        // Failed cases are tried again by every later run, which must then know to take care.
        if (record is null && !stop.IsCancellationRequested && !IsSuspect(index))
            RunningCases.NoteDeath(folder.Root, index);
        return record ?? CaseRecord.Failure(index, death);
    }

    private (CaseRecord? Record, string Death) Try(int index, bool isCold, CancellationToken stop)
    {
        var worker = idle.TryTake(out var waiting) ? waiting : new(workerCommand!);
        if (worker.Solve(index, isCold, folder.Manifest.Id, stop) is { } record)
        {
            idle.Add(worker);
            return (record, "");
        }

        using (worker)
            return (null, worker.WhyItDied());
    }
}
