namespace SuperGen.Samples.Tests.Docs;

/// <summary>A fenced block of a page: the words after its opening fence, and its text with the number of the first line.</summary>
internal sealed record Fence(string Page, int Line, string[] Words, string Text)
{
    /// <summary>The name in <c>file=NAME</c>.</summary>
    public string? File => Array.Find(Words, word => word.StartsWith("file=", StringComparison.Ordinal))?["file=".Length..];

    public static IEnumerable<Fence> In(string page, string markdown)
    {
        var lines = markdown.ReplaceLineEndings("\n").Split('\n');
        for (var open = 0; open < lines.Length; open++)
        {
            var fence = new string([.. lines[open].TrimStart().TakeWhile(c => c == '`')]);
            if (fence.Length < 3)
                continue;
            var close = Array.FindIndex(lines, open + 1, line => line.Trim() == fence);
            if (close < 0)
                throw new FormatException($"{page}({open + 1}): the fence is never closed.");

            var words = lines[open].Trim()[fence.Length..].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            yield return new(page, open + 2, words, string.Join('\n', lines[(open + 1)..close]));
            open = close;
        }
    }
}
