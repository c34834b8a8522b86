namespace SuperGen.Samples.Tests.Docs;

/// <summary>A fenced block of C# in a page, with the number of its first line.</summary>
internal sealed record CodeBlock(string Page, int Line, string Code)
{
    /// <summary>The page's examples: each is one block, and those after it that are fenced <c>csharp continued</c>.</summary>
    public static List<List<CodeBlock>> ExamplesIn(string page, string markdown)
    {
        List<List<CodeBlock>> examples = [];
        var lines = markdown.ReplaceLineEndings("\n").Split('\n');
        for (var open = 0; open < lines.Length; open++)
        {
            var fence = new string([.. lines[open].TrimStart().TakeWhile(c => c == '`')]);
            if (fence.Length < 3)
                continue;
            var close = Array.FindIndex(lines, open + 1, line => line.Trim() == fence);
            if (close < 0)
                throw new FormatException($"{page}({open + 1}): the fence is never closed.");

            if (lines[open].Trim()[fence.Length..].Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["csharp", .. var words])
            {
                if (words is not ["continued"] || examples.Count == 0)
                    examples.Add([]);
                examples[^1].Add(new(page, open + 2, string.Join('\n', lines[(open + 1)..close])));
            }

            open = close;
        }

        return examples;
    }
}
