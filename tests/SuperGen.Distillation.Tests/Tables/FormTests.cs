namespace SuperGen.Distillation.Tests.Tables;

/// <summary>The forms that only distillation has. The general ones are tested with the table reader.</summary>
public class FormTests : TableFolder
{
    [Theory]
    [InlineData("/", " / ")]
    [InlineData("BC", "b+c")]
    [InlineData("AB", "a + b")]
    [InlineData("fixed_cost", "Fixed (k$)")]
    public void Every_spelling_gives_the_same_problem(string plain, string other)
    {
        WriteAll(All.Select(table => (table.Name, table.Text.Replace(plain, other))));

        AssertIsTheProblem(Read());
    }

    [Fact]
    public void A_workbook_gives_the_same_problem_and_fingerprint_as_the_folder()
    {
        WriteAll(All);
        var path = Workbook(_ => { });

        AssertIsTheProblem(DistillationProblem.Read(path));
        Assert.Equal(ProblemTables.Read(Folder).Fingerprint, ProblemTables.Read(path).Fingerprint);
    }

    /// <summary>Sweep folders store this hash, so the text behind it is written out here.</summary>
    [Fact]
    public void The_fingerprint_is_the_hash_of_a_fixed_text()
    {
        Write("components", "component,flow\nA,1.50\nB,2\n");
        Write("splits", "split,fixed_cost,variable_cost,heat_duty\na / b,1,2,3\n");
        Write("utilities", "utility,kind,price,temperature (°C)\nwater,Cold,1,30\nsteam,hot,2,-\n");
        var text = "components\t\tA\t1.5\ncomponents\t\tB\t2\nsplits\t\ta / b\t1\t2\t3\t\n"u8
            + "utilities\tC\twater\tCold\t1\t30\nutilities\tC\tsteam\thot\t2\t-"u8;

        Assert.Equal(Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(text)), ProblemTables.Read(Folder).Fingerprint);
    }

    [Fact]
    public void A_percentage_is_no_flow()
    {
        Write("components", Components.Replace("300", "15%"));

        Assert.StartsWith("components.csv, row 3, column flow: '15%' is not a number.", Assert.Single(Mistakes()));
    }

    [Theory]
    [InlineData("1,3-butadiene", "n-butane", "C5+")]
    [InlineData("<b>&\"x", "</script>", "m/p-xylene")]
    [InlineData("éthanol absolu", "水", "C1")]
    [InlineData("C1", "C11", "C111")]
    public void Names_may_hold_anything(string a, string b, string c)
    {
        static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";
        Write("components", $"component,flow\n{Quoted(a)},1\n{Quoted(b)},2\n{Quoted(c)},3\n");
        Write("splits", $"split,fixed_cost,variable_cost,heat_duty\n{Quoted($"{a.ToUpperInvariant()} / {b} + {c}")},1,1,1\n{Quoted($"{b}/{c}")},1,1,1\n");

        Assert.Equal([($"{a}/{b}+{c}", 0, 0, 2), ($"{b}/{c}", 1, 1, 2)], Read().Splits.Select(split => (split.Name, split.First, split.Cut, split.Last)));
    }
}
