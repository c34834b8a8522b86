using System.Globalization;
using System.Text;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Charts;
using SuperGen.Tables;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>results.csv. It depends on the cases and their results alone, not on when or in which order they were found.</summary>
internal static class ResultsCsv
{
    public static void Write(Stream stream, CaseTable cases, StoredResults results, StudyWording wording)
    {
        Quantity[] named = [.. Quantity.Results(results, wording)];
        string[] headings = [.. cases.Headings, "status", "objective", wording.DesignHeading, .. named.Select(result => result.Name)];
        Write(stream, headings, Enumerable.Range(0, cases.Count).Select(Row));

        string[] Row(int index)
        {
            var status = results.Status(index) ?? throw new InvalidOperationException($"There is no result for {cases.Describe(index)}.");
            var design = results.Design(index) is not StoredResults.NoDesign and var number
                ? StoredResults.Text(results.Designs[number])
                : "";
            var values = named.Select(result => Text(result.Of(index)));
            return [.. cases.Cells(index), CaseRecord.WordFor(status), Text(results.Objective(index)), design, .. values];
        }
    }

    public static void Write(Stream stream, string[] headings, IEnumerable<string[]> rows)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true);
        TableWriter.WriteCsv(writer, new Sheet("results", headings, rows.Select(row => row.Select(cell => (CellValue)cell).ToArray())));
    }

    /// <summary>Twelve digits are more than a solver gets right, and leave out the noise in 3308.3300000000004.</summary>
    public static string Text(double? value) => (value + 0.0)?.ToString("G12", CultureInfo.InvariantCulture) ?? "";
}
