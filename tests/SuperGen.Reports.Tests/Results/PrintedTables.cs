namespace SuperGen.Reports.Tests.Results;

internal static class PrintedTables
{
    /// <summary>The heading and the rows of a printed table, with single bars between the cells.</summary>
    public static string[] TableIn(this string output, string title) =>
    [
        .. output.Split('\n').SkipWhile(line => line != title).Skip(1)
            .TakeWhile(line => line.StartsWith('|') || line.StartsWith('+'))
            .Where(line => line.StartsWith("| ", StringComparison.Ordinal))
            .Select(line => string.Join('|', line[1..^1].Split('|').Select(cell => cell.Trim()))),
    ];
}
