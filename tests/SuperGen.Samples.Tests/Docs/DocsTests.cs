namespace SuperGen.Samples.Tests.Docs;

public class DocsTests
{
    private static readonly string Manual = Path.Combine(AppContext.BaseDirectory, "manual");

    public static TheoryData<string> PagesWith(string fence) => [.. Directory.EnumerateFiles(Manual, "*.md", SearchOption.AllDirectories)
        .Where(path => File.ReadAllText(path).Contains(fence, StringComparison.Ordinal))
        .Select(path => Path.GetRelativePath(Manual, path).Replace('\\', '/'))];

    [Theory, MemberData(nameof(PagesWith), "```csharp")]
    public async Task Every_example_compiles_with_no_warning_or_finding(string page)
    {
        var findings = await Findings(page, await File.ReadAllTextAsync(Path.Combine(Manual, page)));
        Assert.True(findings.Count == 0, string.Join('\n', findings));
    }

    [Theory, MemberData(nameof(PagesWith), "```text output")]
    public async Task Every_example_prints_what_its_page_shows(string page)
    {
        var differences = await Differences(page, await File.ReadAllTextAsync(Path.Combine(Manual, page)));
        Assert.True(differences.Count == 0, string.Join("\n\n", differences));
    }

    [Fact]
    public async Task An_output_must_be_whole_lines_of_what_is_printed_in_their_order()
    {
        var differences = await Differences("page.md", """
            ```csharp file=Program.cs
            Console.WriteLine("replaced");
            ```
            ```csharp continued file=Program.cs
            Console.Write(File.ReadAllText(args[0]));
            ```
            ```csv file=data/lines.csv
            one
            two
            three
            ```
            ```sh
            dotnet run -- "data/lines.csv"
            ```
            ```text output
            one
            ...
            three
            ```
            ```text output
            one
            three
            ```
            ```text output
            tw
            ```
            ```text output
            replaced
            ```
            """);

        Assert.Equal(["page.md(21)", "page.md(25)", "page.md(28)"], differences.Select(difference => difference.Split(':')[0]));
    }

    [Fact]
    public async Task A_block_sees_the_ones_before_it_only_where_it_is_continued()
    {
        var findings = await Findings("page.md", """
            ```csharp
            var size = new Size(2);
            record Size(int Value);
            ```
            ```text
            not C#
            ```
            ```csharp continued
            Console.WriteLine(size.Value);
            ```
            ```csharp
            Console.WriteLine(size.Value);
            ```
            """);

        Assert.StartsWith("page.md(12,19): error CS0103", Assert.Single(findings), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_finding_of_the_analyzer_fails_an_example()
    {
        var findings = await Findings("page.md", """
            ```csharp
            [Model]
            public partial class Square : Model
            {
                [Variable] public Var X { get; } = new(max: 1);
                [Minimize] Expr Area => X * X;
            }
            ```
            """);

        Assert.Matches(@"^page\.md\(6,\d+\): error SG0101", Assert.Single(findings));
    }

    private static async Task<List<string>> Differences(string page, string markdown)
    {
        using var runner = new PageRunner();
        return await runner.Differences(Fence.In(page, markdown));
    }

    private static async Task<List<string>> Findings(string page, string markdown)
    {
        List<string> findings = [];
        foreach (var example in Example.In(Fence.In(page, markdown)))
            findings.AddRange(await ExampleCompiler.Findings(example.Blocks));
        return findings;
    }
}
