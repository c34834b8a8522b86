using System.Text.Json;
using static SuperGen.Tool.Tests.Sweep.Workplace;

namespace SuperGen.Tool.Tests.Sweep;

/// <summary>The private cluster of tests/slurm.</summary>
public sealed class SlurmCluster : IDisposable
{
    private const int CannotRunHere = 77;

    private readonly Ended start = OperatingSystem.IsLinux() ? Execute(["bash", InRepository("tests/slurm/start.sh")]) : new(CannotRunHere, "", "Slurm needs Linux.");

    public void Dispose()
    {
        if (start.ExitCode == 0)
            Execute(["bash", InRepository("tests/slurm/stop.sh"), start.Output.Trim()]);
    }

    internal Ended Run(string[] command, string? folder = null)
    {
        Skip.If(start.ExitCode == CannotRunHere, start.Error);
        Assert.True(start.ExitCode == 0, start.Error);
        return Execute(command, process => (process.Environment["SLURM_CONF"], process.WorkingDirectory) = (start.Output.Trim(), folder ?? ""));
    }

    internal string Show(string job) => Run(["scontrol", "show", "job", job]).Output;

    internal void WaitForJobs() => WaitUntil(() => Run(["squeue", "--noheader"]) is { ExitCode: 0, Output: "" });
}

public sealed class SlurmTests(SlurmCluster cluster) : IClassFixture<SlurmCluster>, IDisposable
{
    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [SkippableTheory]
    [InlineData("it's \"50%j\" $(touch x) `touch y`; *", "shard-*.log")]
    [InlineData(@"back\slash %j", "supergen-sweep.log")]
    public void An_array_and_its_merge_job_run_with_the_users_options_in_folders_of_any_name(string name, string logs)
    {
        var home = Path.GetDirectoryName(place.Copy(Data("heat-3"), $"{name}/in put"))!;
        string[] study = ["--vary", "utilities.low steam.price=10:30:3", "--heat-integration", "--gap=0"];

        var (array, merge, tasks) = Submit(["in put", .. study, "--out", name, "--slurm", "2"], ["-p", "other", "--comment=a 'b' c", "--export=NONE"], home);
        Assert.Contains($"Dependency=afterany:{array}", cluster.Show(merge), StringComparison.Ordinal);
        cluster.WaitForJobs();

        Assert.Equal(2, tasks);
        foreach (var job in new[] { $"{array}_1", $"{array}_2", merge })
            Assert.Matches("(?s)JobState=COMPLETED.*Partition=other.*Comment=a 'b' c", cluster.Show(job));
        Assert.Equal(["in put", name], Directory.GetFileSystemEntries(home).Select(Path.GetFileName).OrderBy(entry => entry != "in put"));
        Assert.NotEmpty(Directory.GetFiles(Path.Join(home, name, "slurm"), logs));
        Workplace.Sweep([Data("heat-3"), .. study, "--out", place.Out]);
        AssertSameResults(place.Out, Path.Join(home, name));
    }

    [SkippableFact]
    public void A_cancelled_task_is_reported_by_the_merge_job_and_alone_resubmitted()
    {
        string[] sweep = [.. UndisturbedSweep.Into(place.Out), "--slurm", "2"];
        var (array, merge, _) = Submit(sweep, ["--hold"]);

        // Task 2 runs alone, and is cancelled once it has stored something.
        cluster.Run(["scontrol", "release", $"{array}_2"]);
        WaitUntil(() => Records(place.Out).Length > 0);
        cluster.Run(["scancel", $"{array}_2"]);
        cluster.Run(["scontrol", "release", $"{array}_1,{merge}"]);
        cluster.WaitForJobs();

        Assert.Contains("JobState=CANCELLED", cluster.Show($"{array}_2"), StringComparison.Ordinal);
        Assert.InRange(Records(place.Out).Length, UndisturbedSweep.Cases / 2 + 1, UndisturbedSweep.Cases - 1);
        Assert.Contains("of 200 cases are stored", File.ReadAllText(place[$"out/slurm/merge-{merge}.log"]), StringComparison.Ordinal);
        Assert.False(File.Exists(place["out/results.csv"]));

        (array, merge, var tasks) = Submit(sweep, []);
        cluster.WaitForJobs();

        Assert.Equal(1, tasks);
        Assert.Contains("JobState=COMPLETED", cluster.Show($"{array}_2"), StringComparison.Ordinal);
        Assert.Contains("200 cases: 200 optimal.", File.ReadAllText(place[$"out/slurm/merge-{merge}.log"]), StringComparison.Ordinal);
        Assert.Equal(UndisturbedSweep.Cases, Records(place.Out).Length);
        using var undisturbed = new UndisturbedSweep();
        AssertSameResults(undisturbed.Folder, place.Out);
        Assert.StartsWith("200 cases: 200 optimal.", cluster.Run([.. Workplace.Tool, "sweep", .. sweep]).Output, StringComparison.Ordinal);
    }

    // The cluster's MaxArraySize is 4, so the highest index of a task is 3.
    [SkippableFact]
    public void More_shards_than_an_array_may_have_become_as_many_as_it_may()
    {
        string[] study = [Textbook, "--vary", "utilities.steam.price=10:50:5"];

        var run = cluster.Run([.. Workplace.Tool, "sweep", .. study, "--out", place.Out, "--slurm", "5000"]);
        cluster.WaitForJobs();

        Assert.Contains("dealt into 3 shards, not 5000", run.Error, StringComparison.Ordinal);
        Assert.Contains("with 3 tasks", run.Output, StringComparison.Ordinal);
        Workplace.Sweep([.. study, "--out", place["local"]]);
        AssertSameResults(place["local"], place.Out);
    }

    [SkippableFact]
    public void What_sbatch_refuses_is_told_in_its_own_words()
    {
        var run = cluster.Run([.. Workplace.Tool, "sweep", .. UndisturbedSweep.Into(place.Out), "--slurm", "2", "--", "--partition=nowhere"]);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("invalid partition specified: nowhere", run.Error, StringComparison.Ordinal);
    }

    private (string Array, string Merge, int Tasks) Submit(string[] sweep, string[] sbatchOptions, string? folder = null)
    {
        var run = cluster.Run([.. Workplace.Tool, "sweep", .. sweep, "--json", "--", .. sbatchOptions], folder);
        Assert.True(run.ExitCode == 0, run.Error);
        using var json = JsonDocument.Parse(run.Output);
        var root = json.RootElement;
        return (root.GetProperty("arrayJob").GetString()!, root.GetProperty("mergeJob").GetString()!, root.GetProperty("tasks").GetInt32());
    }
}
