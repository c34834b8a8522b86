namespace SuperGen.Samples.Tests.Docs;

/// <summary>
/// The files of <c>dotnet new supergen</c>, run like a page of the manual. <c>.ci/run installs</c> tries the packed template.
/// </summary>
public class TemplateTests
{
    [Fact]
    public async Task The_template_solves_its_data_and_its_snapshot_is_current()
    {
        Fence[] steps =
        [
            Saved("csv", "data/markets.csv"),
            Saved("csv", "data/reactors.csv"),
            Saved("csharp", "Plant.cs"),
            Saved("csharp", "Program.cs"),
            Step("text output", "Profit: 475 EUR/day\nEmissions: 37.5 t/day\nDesign: Catalytic"),
            Step("csharp continued file=Program.cs", """Console.Write(Plant.From(SuperGen.Tables.TableSet.Open("data")).Build());"""),
            Step("text output", Read("PlantTests.Milp.verified.txt")),
        ];
        using var runner = new PageRunner();

        var differences = await runner.Differences(steps);

        Assert.True(differences.Count == 0, string.Join("\n\n", differences));
        Assert.Empty(await ExampleCompiler.Findings(steps[2..4]));
    }

    private static Fence Saved(string language, string name) => Step($"{language} continued file={name}", Read(name));

    private static Fence Step(string words, string text) => new("template", 1, words.Split(' '), text);

    private static string Read(string name) =>
        File.ReadAllText(Path.Join(AppContext.BaseDirectory, "template", name)).ReplaceLineEndings("\n").TrimEnd();
}
