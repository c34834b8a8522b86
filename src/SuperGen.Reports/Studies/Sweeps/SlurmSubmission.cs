using System.ComponentModel;
using System.Text.RegularExpressions;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>The ids of a job array and of the job that merges its results.</summary>
internal sealed record SlurmJobs(string Array, int Tasks, string Merge);

/// <summary>Hands the shards that have work left to Slurm as a job array, and after it a job that merges.</summary>
/// <param name="command">The program and the arguments that name this sweep.</param>
/// <param name="workers">The workers of each task; null for as many as Slurm gives it cores.</param>
/// <param name="sbatchOptions">The user's own options, for both jobs.</param>
/// <param name="terminal">Where sbatch's warnings go.</param>
internal sealed partial class SlurmSubmission(
    IReadOnlyList<string> command, int? workers, IReadOnlyList<string> sbatchOptions, Terminal terminal)
{
    /// <summary>Finds what would stop a submission, before anything is written.</summary>
    public void Check()
    {
        if (sbatchOptions.FirstOrDefault(OwnOption().IsMatch) is { } taken)
            throw new BadInputException($"The sbatch option {taken} cannot be passed on: --slurm makes the array and its script itself.");
        if (sbatchOptions is [var first, ..] && !first.StartsWith('-'))
            throw new BadInputException($"'{first}' is not an sbatch option. After --, write options such as --partition=short.");
        Sbatch(["--version"]);
    }

    /// <summary>Null if every case is done.</summary>
    public SlurmJobs? Submit(string folder, StoredResults results, int shards)
    {
        var pending = Enumerable.Range(0, results.Count).Where(results.NeedsSolving);
        if (!pending.Any())
            return null;

        shards = Allowed(shards, results.Count);
        int[] tasks = [.. pending.Select(index => Shard.Holding(index, shards).Number).Distinct().Order()];
        var home = Directory.CreateDirectory(Path.Join(folder, "slurm")).FullName;
        var cores = workers is { } count ? Format.Count(count) : "\"${SLURM_CPUS_ON_NODE:-1}\"";
        var shardScript =
            WriteScript(Path.Join(home, "shard.sh"), $"--shard \"$SLURM_ARRAY_TASK_ID/{Format.Count(shards)}\" --workers {cores}");
        var mergeScript = WriteScript(Path.Join(home, "merge.sh"), "--merge");

        // The user's options stand after those that they may override, and before those that they may not.
        var array =
            SubmitJob([.. Defaults("supergen-sweep", home, "shard-%A_%a.log"), .. sbatchOptions, $"--array={Ranges(tasks)}", shardScript]);
        try
        {
            // afterany: after a cancelled task, afterok would wait for ever, where this job says what is missing.
            var merge = SubmitJob(
                [.. Defaults("supergen-merge", home, "merge-%j.log"), .. sbatchOptions, $"--dependency=afterany:{array}", mergeScript]);
            return new(array, tasks.Length, merge);
        }
        catch (BadInputException error)
        {
            throw new BadInputException(
                $"Job array {array} was submitted, but its merge job was not. When the array has ended, run the sweep with --merge.\n{error.Message}", error);
        }
    }

    /// <summary>One word for a POSIX shell, whatever it holds.</summary>
    internal static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>Such as <c>1-3,7</c>, for rising numbers.</summary>
    internal static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(number => number.Item - number.Index, number => Format.Count(number.Item))
        .Select(run => run.Count() == 1 ? run.First() : $"{run.First()}-{run.Last()}"));

    private static string[] Defaults(string name, string folder, string logPattern)
    {
        // Slurm expands % in the whole path, unless the path has a backslash: then it expands nothing, and the tasks share a log.
        var log = folder.Contains('\\', StringComparison.Ordinal)
            ? Path.Join(folder.Replace(@"\", @"\\", StringComparison.Ordinal), $"{name}.log")
            : Path.Join(folder.Replace("%", "%%", StringComparison.Ordinal), logPattern);
        return ["--parsable", $"--job-name={name}", $"--output={log}", "--open-mode=append"];
    }

    private static (string Output, string Error) Sbatch(IEnumerable<string> arguments)
    {
        try
        {
            return SlurmLimits.Run("sbatch", arguments);
        }
        catch (Win32Exception error)
        {
            throw new BadInputException(
                "--slurm needs Slurm's sbatch, which is not on the PATH. Run this on the cluster's login node, or use --shard.", error);
        }
    }

    // sbatch also takes a long option by any unambiguous beginning.
    [GeneratedRegex("^(-a.*|--(ar|arr|arra|array|wr|wra|wrap)(=.*)?)$", RegexOptions.Singleline)]
    private static partial Regex OwnOption();

    [GeneratedRegex(@"^(?:Submitted batch job )?(\d+)(?:;.*| on cluster .*)?$", RegexOptions.Multiline)]
    private static partial Regex JobId();

    /// <summary>Fewer shards solve the same cases, so a limit need not be an error.</summary>
    private int Allowed(int shards, int cases)
    {
        if (SlurmLimits.MostTasks() is not { } most || Math.Min(shards, cases) <= most)
            return shards;
        if (most < 1)
            throw new BadInputException(
                "--slurm needs job arrays, which this cluster's MaxArraySize does not allow. Submit jobs with --shard I/N.");
        terminal.Warn($"This cluster allows {Format.Count(most, "task")} in a job array (MaxArraySize), "
            + $"so the cases are dealt into {Format.Count(most, "shard")}, not {Format.Count(shards)}.");
        return most;
    }

    private string SubmitJob(IEnumerable<string> arguments)
    {
        // The exit code is not asked: with --wait it is the job's own.
        var (output, error) = Sbatch(arguments);
        if (JobId().Match(output) is not { Success: true } id)
            throw new BadInputException($"sbatch gave no job id. It said:\n{$"{output}\n{error}".Trim()}");
        if (error.Length > 0)
            terminal.Tell(error);
        return id.Groups[1].Value;
    }

    private string WriteScript(string path, string lastArguments)
    {
        OutputFile.WriteText(path, $"#!/bin/sh\ncd {Quote(Environment.CurrentDirectory)} || exit 1\nexec {string.Join(' ', command.Select(Quote))} {lastArguments}\n");
        return path;
    }
}
