using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsvHelper;

namespace SuperGen.Distillation;

/// <summary>The tables of a new problem: every name filled in, and every number left for the user.</summary>
internal sealed class BlankTables
{
    private const string Source = "--components";

    private readonly (Schema Schema, List<string[]> Rows)[] tables;

    public BlankTables(IEnumerable<string> components)
    {
        Components = [.. components.Select(Names.Clean)];
        Check(Components);
        var notation = new SplitNotation(Components);
        List<string[]> splits = [.. notation.All.Select(span => new[] { notation.Name(span) })];
        if (splits.Sum(row => (long)Encoding.UTF8.GetByteCount(row[0])) > InputLimits.FileBytes / 2)
        {
            throw new InputException(Source, "With names this long, the splits table would pass the limit on a file's size. Shorten them.");
        }

        SplitCount = splits.Count;
        tables =
        [
            (Schema.Components, [.. Components.Select(name => new[] { name })]),
            (Schema.Splits, splits),
            (Schema.Utilities, [["steam", "hot"], ["water", "cold"]]),
        ];
    }

    public IReadOnlyList<string> Components { get; }

    public int SplitCount { get; }

    public IEnumerable<(string Name, byte[] Bytes)> ToCsvFiles() => tables.Select(table => ($"{table.Schema.Name}.csv", Csv(table.Schema, table.Rows)));

    public byte[] ToWorkbook()
    {
        using var workbook = new XLWorkbook();
        foreach (var (schema, rows) in tables)
        {
            var sheet = workbook.AddWorksheet(schema.Name);
            foreach (var (column, field) in schema.Fields.Index())
            {
                var texts = rows.Select(row => row.ElementAtOrDefault(column)).OfType<string>().Prepend(field.Name).ToList();
                sheet.Column(column + 1).Width = Math.Min(80, texts.Max(text => text.Length) + 4);
                foreach (var (row, text) in texts.Index())
                {
                    sheet.Cell(row + 1, column + 1).Value = text;
                }
            }

            sheet.Row(1).Style.Font.Bold = true;
            sheet.SheetView.FreezeRows(1);
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void Check(IReadOnlyList<string> components)
    {
        if (components.Count is < 2 or > InputLimits.Components)
        {
            throw new InputException(Source, $"Name at least 2 components, lightest first, as in propane,isobutane,butane. The limit is {InputLimits.Components}, and this list has {components.Count}.");
        }

        var faults = components.Where(name => !SplitNotation.CanName(name) || name.Length > InputLimits.NameLength)
            .Select(name => $"{Names.Quote(name)} cannot name a component. Use 1 to {InputLimits.NameLength} characters, with a letter or a digit.")
            .Concat(components.GroupBy(Names.Key).Where(same => same.Count() > 1).Select(same => $"{Names.Quote(same.Last())} is a duplicate. Name each component once."));
        new Findings { Errors = [.. faults.Select(fault => new InputProblem(Source, null, null, fault))] }.ThrowIfAnyError();
    }

    private static byte[] Csv(Schema schema, List<string[]> rows)
    {
        using var text = new StringWriter();
        using (var csv = new CsvWriter(text, new CsvHelper.Configuration.CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }))
        {
            foreach (var row in rows.Prepend([.. schema.Fields.Select(field => field.Name)]))
            {
                foreach (var cell in schema.Fields.Select((_, column) => row.ElementAtOrDefault(column) ?? ""))
                {
                    csv.WriteField(cell is [var start, ..] && CsvFile.FormulaStarts.Contains(start) ? $"'{cell}" : cell);
                }

                csv.NextRecord();
            }
        }

        // Excel needs the mark to see UTF-8, and other programs are happier without it.
        var written = text.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(written) ? written : $"\uFEFF{written}");
    }
}
