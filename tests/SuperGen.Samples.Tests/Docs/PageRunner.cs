using System.Text.RegularExpressions;

namespace SuperGen.Samples.Tests.Docs;

/// <summary>
/// Follows a page as a reader would, in a folder of its own that has a copy of <c>samples/data</c>. A block fenced with
/// <c>file=NAME</c> that is not C# is saved there. A block fenced <c>text output</c> must be in what the nearest C# or <c>sh</c> block
/// before it prints. In <c>sh</c>, the lines that begin with <c>dotnet run</c> or <c>supergen</c> are run.
/// </summary>
internal sealed partial class PageRunner : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supergen-docs-");
    private readonly Dictionary<Example, string> programs = [];
    private Example example = Example.Empty;

    public PageRunner()
    {
        var data = Path.Join(AppContext.BaseDirectory, "manual", "samples");
        foreach (var file in Directory.GetFiles(data, "*", SearchOption.AllDirectories))
            Save(Path.Join("samples", Path.GetRelativePath(data, file)), File.ReadAllBytes(file));
    }

    /// <summary>Each output that differs from the page's.</summary>
    public async Task<List<string>> Differences(IEnumerable<Fence> fences)
    {
        List<string> differences = [];
        Lazy<Task<string>>? printed = null;
        foreach (var fence in fences)
        {
            if (fence.Words is ["csharp", ..])
            {
                example = example.With(fence);
                printed = new(() => Run(["dotnet", "run"]));
            }
            else if (fence.File is { } name)
            {
                Save(name, System.Text.Encoding.UTF8.GetBytes(fence.Text + '\n'));
            }
            else if (fence.Words is ["sh", ..])
            {
                printed = new(() => RunScript(fence.Text));
            }
            else if (fence.Words is ["text", "output"])
            {
                var text = printed is null ? "" : await printed.Value;
                if (!Shows(fence.Text, text))
                    differences.Add($"{fence.Page}({fence.Line}): the page shows\n{fence.Text}\nbut this was printed:\n{text}");
            }
        }

        return differences;
    }

    public void Dispose()
    {
        folder.Delete(recursive: true);
        foreach (var program in programs.Values)
            File.Delete(program);
    }

    /// <summary>Whether the lines were printed, whole and one after another. A line of three dots stands for any lines.</summary>
    private static bool Shows(string shown, string printed)
    {
        var lines = shown.Split('\n').Select(line => line.Trim() == "..." ? @"(?:.*\n)*" : $@"{Regex.Escape(line.TrimEnd())} *\n");
        return Regex.IsMatch(printed + '\n', $"^{string.Concat(lines)}", RegexOptions.Multiline);
    }

    [GeneratedRegex("""(?:"(?<part>[^"]*)"|'(?<part>[^']*)'|(?<part>[^\s"']))+""")]
    private static partial Regex Word();

    private async Task<string> RunScript(string script)
    {
        var printed = "";
        foreach (var line in script.Replace("\\\n", " ", StringComparison.Ordinal).Split('\n'))
        {
            var words = Word().Matches(line).Select(word => string.Concat(word.Groups["part"].Captures.Select(part => part.Value)));
            printed += await Run([.. words.TakeWhile(word => word != "#")]);
        }

        return printed;
    }

    private Task<string> Run(string[] command) => command switch
    {
        ["supergen", .. var rest] => Execute(SampleProgram.PathOf("SuperGen.Tool"), rest),
        ["dotnet", "run", "--project", var project, .. var rest] =>
            Execute(SampleProgram.PathOf(Path.GetFileName(project)), AfterDashes(rest)),
        ["dotnet", "run", .. var rest] => Execute(Compiled(), AfterDashes(rest)),
        _ => Task.FromResult(""),
    };

    private static string[] AfterDashes(string[] words) => words.Contains("--") ? words[(Array.IndexOf(words, "--") + 1)..] : [];

    private async Task<string> Execute(string program, string[] arguments)
    {
        var (_, output, errors) = await SampleProgram.RunIn(folder.FullName, program, arguments);
        return errors.ReplaceLineEndings("\n") + output;
    }

    /// <summary>The program lies beside the tests, where the runtime finds the libraries and the solvers.</summary>
    private string Compiled()
    {
        if (!programs.TryGetValue(example, out var path))
            ExampleCompiler.Emit(example.Blocks, programs[example] = path = SampleProgram.PathOf($"Example{Guid.NewGuid():N}"));
        return path;
    }

    private void Save(string name, byte[] content)
    {
        var path = Path.Join(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }
}
