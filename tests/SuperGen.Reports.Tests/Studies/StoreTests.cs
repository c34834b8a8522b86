using System.Collections.Concurrent;
using System.Text;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Running;
using SuperGen.Reports.Studies.Storage;
using SuperGen.Reports.Studies.Sweeps;

namespace SuperGen.Reports.Tests.Studies;

public sealed class StoreTests : IDisposable
{
    private const string Expected = """
        x,status,objective,parts
        -1,optimal,-10,"é; -1"
        0,optimal,0,"é; 0"
        1,optimal,10,"é; 1"

        """;

    private readonly ScratchFolder scratch = new();
    private readonly ConcurrentQueue<int> solved = [];
    private readonly SweepPlan plan;

    public StoreTests() => plan =
        new("Test", new CaseGrid(Variation.Parse("x=-1:1:3")), "input", new Dictionary<string, string> { ["gap"] = "0" }, Answer) { Wording = new("parts") };

    private string Folder => scratch["study"];

    private string OnlyLog => Assert.Single(Directory.GetFiles(Path.Join(Folder, "records")));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_log_that_is_cut_at_any_byte_keeps_exactly_its_whole_records()
    {
        var sweep = Run(plan);
        var whole = File.ReadAllBytes(OnlyLog);

        for (var length = 0; length < whole.Length; length++)
        {
            File.WriteAllBytes(OnlyLog, whole[..length]);

            // A record that lacks only its line end is whole.
            Assert.Equal(whole[..(length + 1)].Count(letter => letter == '\n'), sweep.Folder.Read().Stored);
        }
    }

    [Fact]
    public void A_change_of_any_byte_loses_that_record_alone()
    {
        var sweep = Run(plan);
        var whole = File.ReadAllBytes(OnlyLog);

        foreach (var place in Enumerable.Range(0, Array.IndexOf(whole, (byte)'\n')))
        {
            File.WriteAllBytes(OnlyLog, [.. whole[..place], (byte)(whole[place] ^ 1), .. whole[(place + 1)..]]);

            Assert.Equal([0], sweep.Folder.Read().With(null));
        }
    }

    [Fact]
    public void Resuming_after_a_torn_record_solves_only_that_case()
    {
        Run(plan);
        File.WriteAllBytes(OnlyLog, [.. File.ReadAllBytes(OnlyLog)[..^30], .. new byte[500]]);
        File.Delete(Path.Join(Folder, "results.csv"));
        solved.Clear();

        var sweep = Run(plan);

        Assert.Equal([2], solved);
        Assert.Equal(Encoding.UTF8.GetBytes(Expected), File.ReadAllBytes(sweep.Folder.ResultsFile));
    }

    [Fact]
    public void Nothing_is_written_after_half_a_record()
    {
        using var disk = new FillingStream { Room = 150 };
        using var log = new RecordLog(disk, "id");
        log.Append(Answer(0, default));

        Assert.Throws<IOException>(() => log.Append(Answer(1, default)));
        disk.Room = int.MaxValue;
        Assert.Throws<IOException>(() => log.Append(Answer(2, default)));
        Assert.Equal([0, null], Encoding.UTF8.GetString(disk.ToArray()).Split('\n').Select(line => CaseRecord.Parse(line, "id")?.Index));
    }

    [Fact]
    public void A_failed_case_is_stored_and_tried_again_by_the_next_run()
    {
        var first = Run(plan with { Solve = (index, stop) => index == 1 ? throw new InvalidDataException("No licence.") : Answer(index, stop) });
        Assert.Equal("0,failed,,", File.ReadAllLines(first.Folder.ResultsFile)[2]);
        Assert.Equal("No licence.", first.Folder.Read().Reason(1));
        solved.Clear();

        Assert.Equal(Expected, File.ReadAllText(Run(plan).Folder.ResultsFile));
        Assert.Equal([1], solved);
    }

    [Fact]
    public void Each_kind_of_warning_is_told_once()
    {
        using var told = new StringWriter { NewLine = "\n" };
        var warning = plan with { Solve = new CaseSolver(plan.Cases, new TankInput(0), new(), []).Solve };

        StoredSweep.Open(warning, Folder).Solve(Shard.Whole, 1, new(TextWriter.Null, told), default);

        var line = Assert.Single(told.ToString().TrimEnd().Split('\n'));
        Assert.StartsWith("warning: case 2 (x=0), and perhaps others: SG0203", line, StringComparison.Ordinal);
    }

    [Fact]
    public void An_interrupted_solve_is_not_stored()
    {
        using var cancel = new CancellationTokenSource();
        CaseRecord Interrupted(int index, CancellationToken stop)
        {
            if (index == 0)
                return Answer(index, stop);
            cancel.Cancel();
            return new(index, SolveStatus.Feasible, 99, ["poor"]);
        }

        var results = StoredSweep.Open(plan with { Solve = Interrupted }, Folder).Solve(Shard.Whole, 1, Quiet(), cancel.Token);

        Assert.Equal([1, 2], results.With(null));
    }

    [Fact]
    public void Shards_that_start_together_share_one_new_folder()
    {
        const int Shards = 6;
        using var start = new Barrier(Shards);
        var large = plan with { Cases = new CaseGrid(Variation.Parse("x=1:600:600")) };
        var ends = new ConcurrentBag<StoredResults>();

        Workers.Run(Shards, Shards, RunShard, _ => { }, default);

        Assert.Equal(Enumerable.Range(0, 600), solved.Order());
        Assert.Contains(ends, results => results.IsComplete);
        Assert.Equal(["records", "study.json"], Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).Order());

        void RunShard(int index, CancellationToken stop)
        {
            start.SignalAndWait(stop);
            ends.Add(StoredSweep.Open(large, Folder).Solve(new(index + 1, Shards), 2, Quiet(), stop));
        }
    }

    [Fact]
    public void Of_two_results_for_a_case_the_earlier_counts()
    {
        var sweep = Run(plan);
        File.WriteAllText(Path.Join(Folder, "records", "99990101T000000000-late.jsonl"), new CaseRecord(0, SolveStatus.Feasible, 5, ["late"]).ToLine(sweep.Folder.Manifest.Id));

        Assert.Equal(Expected, File.ReadAllText(Run(plan).Folder.ResultsFile));
    }

    [Fact]
    public void Records_copied_from_another_study_are_not_believed()
    {
        Run(plan);
        var other = StoredSweep.Open(plan with { Input = "other" }, scratch["other"]);
        Directory.Move(Path.Join(Folder, "records"), Path.Join(other.Folder.Root, "records"));

        Assert.Equal(0, other.Folder.Read().Stored);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "has format version 2")]
    [InlineData("supergen-study", "something", "is damaged, or is not from SuperGen")]
    [InlineData("}", "", "is damaged, or is not from SuperGen")]
    [InlineData("\"cases\": 3", "\"cases\": []", "is damaged, or is not from SuperGen")]
    public void A_manifest_that_cannot_be_read_is_refused(string before, string after, string expected)
    {
        Run(plan);
        var manifest = Path.Join(Folder, "study.json");
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace(before, after, StringComparison.Ordinal));

        Assert.Contains(expected, Assert.Throws<BadInputException>(() => Run(plan)).Message, StringComparison.Ordinal);
    }

    private static Terminal Quiet() => new(TextWriter.Null, TextWriter.Null);

    private CaseRecord Answer(int index, CancellationToken stop)
    {
        solved.Enqueue(index);
        return new(index, SolveStatus.Optimal, 10 * (index - 1), ["é", CaseTable.Text(index - 1)]);
    }

    private StoredSweep Run(SweepPlan study)
    {
        var sweep = StoredSweep.Open(study, Folder);
        sweep.Publish(sweep.Solve(Shard.Whole, 1, Quiet(), default));
        return sweep;
    }

    private sealed class TankInput(int tanks) : ModelInput
    {
        public override PresentedModel CreateModel() => new(new Tanks(tanks));

        public override ModelInput With(string name, double value) => new TankInput((int)value + 1);
    }

    private sealed class FillingStream : MemoryStream
    {
        public int Room { get; set; }

        public override void Write(byte[] buffer, int offset, int count)
        {
            var fits = Math.Min(count, Room);
            base.Write(buffer, offset, fits);
            Room -= fits;
            if (fits < count)
                throw new IOException("No space left on device");
        }
    }
}
