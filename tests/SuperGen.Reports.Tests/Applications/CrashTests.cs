namespace SuperGen.Reports.Tests.Applications;

public sealed class CrashTests : IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public async Task Cases_that_crash_the_process_fail_on_resume_and_the_others_are_solved()
    {
        string[] sweep =
            ["plain", "sweep", site.Data, "--vary", "boilers.coal.fixed_cost=12,13,14,17,18", "--out", site.Out, "--workers", "2"];

        var first = await Site.Execute(sweep);
        Assert.Contains("Unlucky.", first.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(site["out/results.csv"]));

        // The case at 17 had not been reached, and must not end the sweep either.
        var second = await Site.Execute(sweep);
        string[] expected =
            ["12,optimal,112,coal,300", "13,failed,,,", "14,optimal,114,coal,300", "17,failed,,,", "18,optimal,118,coal,300"];
        Assert.Equal(1, second.Code);
        Assert.Equal(expected, site.Results[1..]);
        Assert.Matches(@"case 2 \(boilers.coal.fixed_cost=13\) failed: The process crashed .*Unlucky\.", second.Error);

        var third = await Site.Execute([.. sweep, "--shard", "4/5"]);
        Assert.Equal(1, third.Code);
        Assert.Equal(expected, site.Results[1..]);
    }

    [Fact]
    public async Task A_program_that_cannot_start_itself_again_gives_a_case_up_after_its_second_death()
    {
        string[] sweep = ["opaque", "sweep", site.Data, "--vary", "boilers.coal.fixed_cost=12,13,14", "--out", site.Out, "--workers", "2"];

        await Site.Execute(sweep);
        await Site.Execute(sweep);
        var third = await Site.Execute(sweep);

        Assert.Equal(1, third.Code);
        Assert.Equal(["12,optimal,112,coal,300", "13,failed,,,", "14,optimal,114,coal,300"], site.Results[1..]);
    }

    [Fact]
    public async Task A_case_that_was_only_under_way_when_its_run_was_killed_is_solved()
    {
        string[] sweep = ["sweep", site.Data, "--vary", "boilers.coal.fixed_cost=12,14", "--out", site.Out, "--workers", "1"];
        Site.Run([.. sweep, "--shard", "1/2"]);
        Reports.Studies.Storage.RunningCases.NoteDeath(site.Out, 1);

        var resumed = await Site.Execute(["plain", .. sweep, "--json"]);

        Assert.Contains("separate processes", resumed.Error, StringComparison.Ordinal);
        Assert.Equal((0, "complete"), (resumed.Code, resumed.Json.GetProperty("status").GetString()));
        Assert.Equal(["12,optimal,112,coal,300", "14,optimal,114,coal,300"], site.Results[1..]);
        var files = Directory.GetFileSystemEntries(site.Out).Select(Path.GetFileName).Order();
        Assert.Equal(["records", "report.html", "results.csv", "study.json"], files);
    }
}
