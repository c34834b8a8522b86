using System.Text.Json;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Charts;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>Ends a run: publishes the results if all are there, says how things stand, and gives the exit code.</summary>
internal sealed class SweepAnswer(StoredSweep sweep, Terminal terminal, bool asJson)
{
    private const int MostRows = 20;
    private const int MostWarnings = 5;

    private CaseTable Cases => sweep.Plan.Cases;

    public int After(Shard shard, StoredResults results, bool wasInterrupted = false)
    {
        var own = Enumerable.Range(0, Cases.Count).Where(shard.Holds);
        WarnOfFailures(own.Where(index => results.Status(index) == SolveStatus.Failed), results);

        var isDone = own.All(index => results.Status(index) is not null);
        if (results.IsComplete)
            Finished(results);
        else if (isDone)
            Say("partial", results, $"Shard {shard} is done. {Stored(results)} The shard that ends last writes results.csv.");
        else
            Say("stopped", results, $"{Stored(results)} To solve the rest, run the {(wasInterrupted ? "same command again" : "sweep again without --merge")}.");

        return !isDone ? ExitCodes.Stopped
            : own.Any(index => results.Status(index) == SolveStatus.Failed) ? ExitCodes.BadInput
            : own.Any(index => results.Status(index) is SolveStatus.Feasible or SolveStatus.Stopped) ? ExitCodes.Stopped
            : ExitCodes.Solved;
    }

    public int Submitted(SlurmJobs jobs, StoredResults results)
    {
        var text = $"Submitted job array {jobs.Array} with {Format.Count(jobs.Tasks, "task")}, and job {jobs.Merge}, which then writes {sweep.Folder.ResultsFile}.";
        Say("submitted", results, text, json =>
        {
            json.WriteString("arrayJob", jobs.Array);
            json.WriteString("mergeJob", jobs.Merge);
            json.WriteNumber("tasks", jobs.Tasks);
        });
        return ExitCodes.Solved;
    }

    private static string Stored(StoredResults results) =>
        $"{Format.Count(results.Stored)} of {Format.Count(results.Count, "case")} are stored.";

    private void WarnOfFailures(IEnumerable<int> failed, StoredResults results)
    {
        foreach (var index in failed.Take(MostWarnings))
            terminal.Warn($"{Cases.Describe(index)} failed: {results.Reason(index)}");
        if (failed.Count() - MostWarnings is > 0 and var rest)
            terminal.Warn($"{Format.Count(rest)} more failed.");
    }

    private void Finished(StoredResults results)
    {
        sweep.Publish(results);
        var tables = new StudyTables(Cases, results, sweep.Plan.Wording, MostRows);
        Say("complete", results, $"{tables.Tally()}.", json => WriteSummary(json, tables));
        if (asJson)
            return;

        if (tables.Winners.All.Count > 0)
            terminal.Write(tables.Ranges() ?? tables.Wins());
        terminal.WriteLine();
        terminal.WriteLine($"Wrote {sweep.Folder.ResultsFile} and {sweep.Folder.ReportFile}.");
    }

    private void WriteSummary(Utf8JsonWriter json, StudyTables tables)
    {
        json.WriteStartObject("statuses");
        foreach (var (word, count) in tables.Statuses())
            json.WriteNumber(word, count);
        json.WriteEndObject();

        json.WriteStartArray("designs");
        foreach (var winner in tables.Winners.All)
        {
            json.WriteStartObject();
            json.WriteStartArray(sweep.Plan.Wording.DesignHeading);
            foreach (var part in winner.Design)
                json.WriteStringValue(part);
            json.WriteEndArray();
            json.WriteNumber("wins", winner.Wins);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("results", sweep.Folder.ResultsFile);
        json.WriteString("report", sweep.Folder.ReportFile);
    }

    private void Say(string status, StoredResults results, string text, Action<Utf8JsonWriter>? moreFields = null)
    {
        if (!asJson)
        {
            terminal.WriteLine(text);
            return;
        }

        terminal.WriteJson(json =>
        {
            json.WriteString("status", status);
            json.WriteNumber("cases", results.Count);
            json.WriteNumber("stored", results.Stored);
            moreFields?.Invoke(json);
        });
    }
}
