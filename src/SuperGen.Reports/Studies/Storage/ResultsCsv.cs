using System.Buffers;
using System.Globalization;
using System.Text;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>results.csv. It depends on the cases and their results alone, not on when or in which order they were found.</summary>
internal static class ResultsCsv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static void Write(Stream stream, CaseTable cases, StoredResults results, string designHeading)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true) { NewLine = "\n" };
        WriteRow([.. cases.Headings, "status", "objective", designHeading]);
        for (var index = 0; index < cases.Count; index++)
        {
            var status = results.Status(index) ?? throw new InvalidOperationException($"There is no result for {cases.Describe(index)}.");

            // Twelve digits are more than a solver gets right, and leave out the noise in 3308.3300000000004.
            var objective = (results.Objective(index) + 0.0)?.ToString("G12", CultureInfo.InvariantCulture) ?? "";
            var design = results.Design(index) is not StoredResults.NoDesign and var number ? StoredResults.Text(results.Designs[number]) : "";
            WriteRow([.. cases.Cells(index), CaseRecord.WordFor(status), objective, design]);
        }

        void WriteRow(string[] cells) => writer.WriteLine(string.Join(',', cells.Select(Field)));
    }

    /// <summary>Quotes a cell where needed, and puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string Field(string text)
    {
        var looksLikeFormula = text is ['\t' or '\r' or '\n', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
        if (looksLikeFormula && !IsNumber(text))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value);
}
