using static SuperGen.Tool.Tests.Sweep.Workplace;

namespace SuperGen.Tool.Tests.Sweep;

public sealed class SweepRefusalTests : IDisposable
{
    private const string Steam = "--vary utilities.steam.price=30,40";

    private readonly Workplace place = new();

    public void Dispose() => place.Dispose();

    [Theory]
    [InlineData("", "Say what changes")]
    [InlineData("--vary steam.price=1", "--vary steam.price=1: Name a number as TABLE.ROW.COLUMN")]
    [InlineData("--vary utility-bills.steam.price=1", "no such table")]
    [InlineData("--vary utilities.stem.price=1", "no row named 'stem'")]
    [InlineData("--vary utilities.steam.kind=1", "no column of numbers named 'kind'")]
    [InlineData($"{Steam} --vary Utilities.STEAM.price=5", "utilities.steam.price is varied twice")]
    [InlineData($"{Steam} --cases x.csv", "--vary and --cases cannot be used together")]
    [InlineData($"{Steam} --shard 1/2 --slurm 2", "--shard and --slurm cannot be used together")]
    [InlineData($"{Steam} --shard 0/2", "I is from 1 to N")]
    [InlineData($"{Steam} --workers 0", "--workers must be a whole number")]
    [InlineData($"{Steam} --slurm 1.5", "--slurm must be a whole number")]
    [InlineData($"{Steam} --merge", "holds no study")]
    [InlineData($"{Steam} --best 3", "A sweep cannot honour --best")]
    [InlineData($"{Steam} --stats", "A sweep cannot honour --stats")]
    [InlineData($"{Steam} --export x.lp", "A sweep cannot honour --export")]
    [InlineData($"{Steam} --report x.html", "A sweep cannot honour --report")]
    [InlineData($"{Steam} --approach 5", "--heat-integration")]
    [InlineData($"{Steam} --heat-integration", "temperature")]
    [InlineData($"{Steam} --shart 1/2", "'--shart' is not expected here. Did you mean '--shard'?")]
    [InlineData($"{Steam} --slurm 2 --partition=short", "Options for sbatch go last, after --")]
    [InlineData($"{Steam} -- --partition=short", "needs --slurm")]
    [InlineData($"{Steam} --slurm 2 -- --array=1-5", "--array=1-5 cannot be passed on")]
    public void A_command_that_cannot_be_honoured_says_why_and_writes_nothing(string options, string expected)
    {
        var run = Workplace.Sweep([Textbook, "--out", place.Out, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
        Assert.False(Path.Exists(place.Out));
    }

    [Theory]
    [InlineData("name\nx\n", "No column is headed TABLE.ROW.COLUMN")]
    [InlineData("utilities.steam.price\n", "It needs from 1 to 1,000,000 cases")]
    [InlineData("utilities.steam.price,feed of A\n1,2\n", "row 1, column feed of A: It names no number of the input")]
    [InlineData("utilities.steam.price,utilities.Steam.price\n1,2\n", "Another column also sets utilities.steam.price")]
    [InlineData("utilities.steam.price,status\n1,good\n", "results.csv has a column of this name")]
    [InlineData("utilities.steam.price\n1\tx\n", "row 2")]
    [InlineData("utilities.steam.price,utilities.stem.price\n1,2\ndear,3\n", "no row named 'stem'", "row 3, column utilities.steam.price")]
    public void The_mistakes_in_a_table_of_scenarios_are_listed_together(string text, params string[] expected)
    {
        var run = Workplace.Sweep(Textbook, "--cases", place.Write("cases.csv", text), "--out", place.Out);

        Assert.Equal(1, run.ExitCode);
        Assert.All(expected, part => Assert.Contains(part, run.Error, StringComparison.Ordinal));
        Assert.False(Path.Exists(place.Out));
    }

    [Theory]
    [InlineData("textbook", "--vary utilities.steam.price=30,41", "its cases have other values")]
    [InlineData("textbook", "--vary utilities.steam.price=30,40,50", "it has 2 cases, not 3")]
    [InlineData("textbook", "--vary utilities.water.price=30,40", "its columns are utilities.steam.price")]
    [InlineData("textbook", $"{Steam} --model sen", "--model was stn and is now sen")]
    [InlineData("textbook", $"{Steam} --time-limit 50", "--time-limit was not set and is now 50")]
    [InlineData("edited", Steam, "its input tables were different")]
    public void The_folder_of_a_different_study_is_refused_untouched(string input, string options, string expected)
    {
        place.Copy(Textbook, "textbook");
        place.Copy(Textbook, "edited");
        place.Write("edited/components.csv", "component,flow\nA,151\nB,300\nC,350\nD,200\n");
        Workplace.Sweep([Textbook, "--out", place.Out, .. Steam.Split(' ')]);
        var before = Contents(place.Out);

        var run = Workplace.Sweep([place[input], "--out", place.Out, .. options.Split(' ')]);

        Assert.Equal((1, $"error: {place.Out} holds a different study: {expected}. Choose another folder. Nothing was changed."), (run.ExitCode, run.Error.Trim()));
        Assert.Equal(before, Contents(place.Out));
    }

    [Fact]
    public void The_same_study_spelt_another_way_is_resumed()
    {
        Workplace.Sweep([Textbook, "--out", place.Out, .. Steam.Split(' ')]);

        var run = Workplace.Sweep(place.Copy(Textbook, "moved"), "--out", place.Out, "--vary", "Utilities.Steam.Price=30:40:2", "--model", "stn", "--workers", "1");

        Assert.Equal((0, 2), (run.ExitCode, Records(place.Out).Length));
    }

    [Fact]
    public void Somebody_elses_results_are_not_overwritten()
    {
        var file = place.Write("out/results.csv", "mine");
        var before = Contents(place.Out);

        Assert.Contains("has results.csv but no study.json", Workplace.Sweep([Textbook, "--out", place.Out, .. Steam.Split(' ')]).Error, StringComparison.Ordinal);
        Assert.Contains("is a file", Workplace.Sweep([Textbook, "--out", file, .. Steam.Split(' ')]).Error, StringComparison.Ordinal);
        Assert.Equal(before, Contents(place.Out));
    }

    [Fact]
    public void Slurm_without_sbatch_is_refused()
    {
        var run = Execute([.. Workplace.Tool, "sweep", Textbook, "--out", place.Out, "--slurm", "2", .. Steam.Split(' ')], start => start.Environment["PATH"] = place["nothing"]);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("sbatch, which is not on the PATH", run.Error, StringComparison.Ordinal);
        Assert.False(Path.Exists(place.Out));
    }

    private static List<(string, DateTime, string)> Contents(string folder) =>
    [
        .. Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Append(folder).Order()
            .Select(path => (path, File.GetLastWriteTimeUtc(path), File.Exists(path) ? File.ReadAllText(path) : "")),
    ];
}
