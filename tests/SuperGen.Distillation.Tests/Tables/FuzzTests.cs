using System.IO.Compression;
using System.Text;
using CsCheck;
using SuperGen.Tables;

namespace SuperGen.Distillation.Tests.Tables;

public class FuzzTests : TableFolder
{
    private static readonly Gen<string> Scrap = Gen.OneOfConst(
        ",", ";", "\t", "|", "\"", "\n", "\r", " ", "/", "+", "-", ".", "#", "'", "(", ")", "0", "1", "000", "e", "1e400", "NaN", "A", "B", "c", "é", "e\u0301", "水",
        "\0", "\u001B[0m", "\uFEFF", "\uFFFE", "\uD83D", "😀", "°C", "flow", "split", "hot", "feed", "Total", "A/B", "T1", "$");

    private static readonly Gen<string> Text = Scrap.Array[0, 6].Select(string.Concat);

    private static readonly Gen<(double At, int Removed, string Inserted)[]> Edits = Gen.Select(Gen.Double.Unit, Gen.Int[0, 8], Text).Array[1, 3];

    [Fact]
    public void An_edited_table_gives_a_problem_or_a_proper_error()
    {
        WriteAll(All);
        var outcomes = Samples(Gen.Select(Gen.Int[0, All.Length - 1], Edits, Gen.Bool), 600, sample =>
        {
            var ((name, text), edits, heatIntegration) = (All[sample.Item1], sample.Item2, sample.Item3);
            Write(name, Edited(text, edits));
            var isRead = IsReadOrProperlyRefused(Folder, heatIntegration);
            Write(name, text);
            return isRead;
        });

        Assert.Equal([false, true], outcomes);
    }

    [Fact]
    public void Random_bytes_give_a_proper_error() =>
        Assert.Equal([false], Samples(Gen.Select(Gen.OneOfConst<byte[]>([], [0xFF, 0xFE], [0xFE, 0xFF], [0xEF, 0xBB, 0xBF], [0x50, 0x4B, 3, 4]), Gen.Byte.Array[0, 200]), 300, sample =>
        {
            File.WriteAllBytes(PathOf("splits.csv"), [.. sample.Item1, .. sample.Item2]);
            return IsReadOrProperlyRefused(Folder);
        }));

    [Fact]
    public void A_damaged_workbook_gives_a_problem_or_a_proper_error()
    {
        var path = Workbook(_ => { });
        var whole = File.ReadAllBytes(path);
        Assert.Contains(false, Samples(Gen.Select(Gen.OneOfConst("xl/worksheets/sheet2.xml", "xl/sharedStrings.xml", "xl/workbook.xml"), Edits), 60, sample =>
        {
            File.WriteAllBytes(path, whole);
            using (var archive = ZipFile.Open(path, ZipArchiveMode.Update))
            using (var part = archive.GetEntry(sample.Item1)!.Open())
            {
                var xml = new StreamReader(part).ReadToEnd();
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(Edited(xml, sample.Item2[..1])));
            }

            return IsReadOrProperlyRefused(path);
        }));
    }

    [Fact]
    public void Any_text_is_a_split_or_has_a_fault() =>
        Assert.Equal([false, true], Samples(Gen.Select(Gen.OneOfConst<string[]>(["A", "B", "c"], ["A", "A/B", "B+", "1"]), Text), 5000, sample =>
        {
            var notation = new SplitNotation(sample.Item1);
            if (notation.Find(sample.Item2) is not { } span)
            {
                Assert.EndsWith(".", notation.Fault(sample.Item2).Replace('?', '.'));
                return false;
            }

            Assert.Contains(span, notation.All);
            return true;
        }));

    [Fact]
    public void A_split_s_name_never_reads_back_as_another_split() =>
        Assert.Contains(true, Samples(Text.Select(Names.Clean).Where(SplitNotation.CanName).Array[2, 5], 500, names =>
        {
            var notation = new SplitNotation(names);
            foreach (var span in notation.All)
            {
                Assert.True(notation.Find(notation.Name(span)) == span || notation.Fault(notation.Name(span)).Contains("ambiguous"));
            }

            return notation.All.All(span => notation.Find(notation.Name(span)) == span);
        }));

    private static string Edited(string text, (double At, int Removed, string Inserted)[] edits) => edits.Aggregate(text, (before, edit) =>
    {
        var at = (int)(edit.At * before.Length);
        return before.Remove(at, Math.Min(edit.Removed, before.Length - at)).Insert(at, edit.Inserted);
    });

    /// <summary>Tries one sample for each seed, and gives the outcomes that were seen, so that a test can show that it reached both.</summary>
    private static SortedSet<bool> Samples<T>(Gen<T> generator, int count, Func<T, bool> check)
    {
        SortedSet<bool> outcomes = [];
        for (var seed = 1u; seed <= count; seed++)
        {
            generator.Sample(sample => { outcomes.Add(check(sample)); }, seed: new PCG(seed, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }

        return outcomes;
    }

    private static bool IsReadOrProperlyRefused(string path, bool heatIntegration = false)
    {
        try
        {
            var problem = DistillationProblem.Read(path, heatIntegration);
            Assert.All(problem.Components, component => Assert.InRange(component.Flow, double.Epsilon, 1e15));
            Assert.All(problem.Splits, split => Assert.InRange(split.Cut, split.First, split.Last - 1));
            Assert.Contains(problem.Splits, split => split.Last - split.First == problem.Components.Count - 1);
            return true;
        }
        catch (InputException refusal)
        {
            Assert.NotEmpty(refusal.Problems);
            Assert.All(refusal.Problems, problem => Assert.StartsWith(path, problem.File));
            Assert.DoesNotContain(refusal.Message, letter => char.IsControl(letter) && letter != '\n');
            return false;
        }
    }
}
