using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Running;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Tests.Studies;

public sealed class ClaimTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Of_different_studies_that_start_together_exactly_one_gets_the_folder()
    {
        const int Claimants = 4, Rounds = 40;
        using var start = new Barrier(Claimants);
        var admitted = new bool[Rounds, Claimants];

        Workers.Run(Claimants, Claimants, Claim, _ => { }, default);

        foreach (var round in Enumerable.Range(0, Rounds))
        {
            var winner = Assert.Single(Enumerable.Range(0, Claimants), claimant => admitted[round, claimant]);
            Assert.Equal($"input {winner}", StudyManifest.Read(scratch[$"{round}/study.json"]).Input);
            Assert.Equal(["study.json"], Directory.GetFileSystemEntries(scratch[$"{round}"]).Select(Path.GetFileName));
        }

        void Claim(int claimant, CancellationToken stop)
        {
            for (var round = 0; round < Rounds; round++)
            {
                start.SignalAndWait(stop);
                admitted[round, claimant] = IsAdmitted(scratch[$"{round}"], $"input {claimant}");
            }
        }
    }

    // The slow one has seen that there is no file, and the quick one makes it while the slow one is still writing.
    [Fact]
    public void A_writer_that_is_overtaken_leaves_the_first_content_alone()
    {
        FirstWriter.Write(scratch["file"], slow =>
        {
            FirstWriter.Write(scratch["file"], quick => quick.Write("quick"u8));
            slow.Write("slow"u8);
        });

        Assert.Equal("quick", File.ReadAllText(scratch["file"]));
        Assert.Equal(["file"], scratch.Files);
    }

    [Fact]
    public void The_claim_of_a_run_that_died_before_it_had_written_the_file_still_holds()
    {
        Directory.CreateDirectory(scratch["study/.study.json.claim"]);
        using (var claim = File.Create(scratch["study/.study.json.claim/study.json"]))
            Study("first").Write(claim);

        Assert.False(IsAdmitted(scratch["study"], "second"));
        Assert.True(IsAdmitted(scratch["study"], "first"));
    }

    private static StudyManifest Study(string input) =>
        StudyManifest.Of(new CaseGrid(Variation.Parse("x=1,2")), input, new Dictionary<string, string>(), equations: null);

    private static bool IsAdmitted(string folder, string input)
    {
        try
        {
            StudyFolder.Open(folder, Study(input));
            return true;
        }
        catch (BadInputException refusal) when (refusal.Message.Contains("holds a different study", StringComparison.Ordinal))
        {
            return false;
        }
    }
}
