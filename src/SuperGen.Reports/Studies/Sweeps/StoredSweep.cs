using SuperGen.Matrix;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Charts;
using SuperGen.Reports.Studies.Running;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>A study whose results go to a folder as they are found, so that it can be resumed and shared out.</summary>
internal sealed class StoredSweep(SweepPlan plan, StudyFolder folder)
{
    public SweepPlan Plan => plan;

    public StudyFolder Folder => folder;

    public static StoredSweep Open(SweepPlan plan, string folder, bool create = true)
    {
        try
        {
            return new(plan, StudyFolder.Open(folder, StudyManifest.Of(plan.Cases, plan.Input, plan.Options), create));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"--out: cannot use '{folder}': {error.Message}", error);
        }
    }

    /// <summary>Solves the shard's cases that have no result yet, and gives all that the folder then holds.</summary>
    public StoredResults Solve(Shard shard, int workers, Terminal terminal, CancellationToken cancellationToken)
    {
        var stored = folder.Read();
        var own = Enumerable.Range(0, plan.Cases.Count).Where(shard.Holds);
        int[] pending = [.. own.Where(stored.NeedsSolving)];
        var total = own.Count();
        if (pending.Length == 0)
            return stored;
        if (pending.Length < total)
            terminal.Tell(FormattableString.Invariant($"Resuming: {total - pending.Length} of {total} cases are done."));

        Storing(() =>
        {
            using var meter = new ProgressMeter(terminal.StartProgress());
            using var log = folder.StartLog();
            Workers.Run(pending.Length, workers, SolveAndStore, done => meter.Report(total - pending.Length + done, total), cancellationToken);
            log.Sync();

            void SolveAndStore(int job, CancellationToken stop)
            {
                var record = SolveOrFail(pending[job], stop);

                // What an interrupted solve had found so far is not the case's result.
                if (!stop.IsCancellationRequested)
                    log.Append(record);
            }
        });

        // Of shards that end together, the last to sync reads the records of all.
        return folder.Read();
    }

    /// <summary>Writes results.csv and report.html, each whole or not at all.</summary>
    public void Publish(StoredResults results) => Storing(() =>
    {
        OutputFile.Write(folder.ResultsFile, stream => ResultsCsv.Write(stream, plan.Cases, results, plan.DesignHeading));
        OutputFile.WriteText(folder.ReportFile, new StudyPage(plan.Cases, results, plan.DesignHeading).Write(plan.Title, plan.Options));
    });

    private CaseRecord SolveOrFail(int index, CancellationToken stop)
    {
        try
        {
            return plan.Solve(index, stop);
        }
        catch (Exception error)
        {
            return new(index, SolveStatus.Failed, null, [], error.Message);
        }
    }

    private void Storing(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"Cannot write to {folder.Root}: {error.Message}\nThe results so far are kept. Make room or mend the cause, and the same command resumes.", error);
        }
    }
}
