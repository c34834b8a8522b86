using System.Buffers;
using System.Globalization;
using System.Text;

namespace SuperGen.Tables;

/// <summary>Writes tables so that text stays text: a spreadsheet never runs it as a formula.</summary>
public static class TableWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    /// <summary>Writes a table as CSV, row by row, with commas, decimal points and line feeds.</summary>
    public static void WriteCsv(TextWriter writer, Sheet sheet)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(sheet);
        void WriteLine(IEnumerable<string> fields) => writer.Write(string.Join(',', fields) + '\n');

        WriteLine(sheet.Headings.Select(Field));
        foreach (var row in sheet.Rows)
        {
            var padding = Enumerable.Repeat("", Math.Max(0, sheet.Headings.Count - row.Count));
            WriteLine(row.Select(cell => cell.Text is { } text ? Field(text) : cell.ToString()).Concat(padding));
        }
    }

    /// <summary>
    /// Writes tables as the sheets of an .xlsx workbook. A name that a sheet cannot have is changed as little as need be.
    /// </summary>
    /// <exception cref="TableException">A table has more rows or columns than a sheet can hold.</exception>
    public static void WriteWorkbook(Stream stream, IEnumerable<Sheet> sheets) => WorkbookWriter.Write(stream, sheets);

    /// <summary>Saves tables in files, each of which is whole or not there at all.</summary>
    /// <param name="path">An .xlsx workbook, a .csv file for a single table, or else a folder for CSV files.</param>
    /// <param name="sheets">The tables.</param>
    /// <param name="overwrite">Whether to replace files. If not, nothing is written when one of them exists.</param>
    /// <returns>The files that were written.</returns>
    /// <exception cref="TableException">The files cannot be written.</exception>
    public static IReadOnlyList<string> Save(string path, IEnumerable<Sheet> sheets, bool overwrite = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var tables = sheets.ToList();
        List<(string Path, byte[] Bytes)> files;
        IEnumerable<string> rivals = [];
        if (Shelf.Has([".xlsx"], path))
        {
            using var bytes = new MemoryStream();
            WriteWorkbook(bytes, tables);
            files = [(path, bytes.ToArray())];
        }
        else if (Shelf.Has([".csv"], path))
        {
            files = tables is [var only]
                ? [(path, Csv(only))]
                : throw new TableException(path, "A CSV file holds one table. Name a folder, or an .xlsx file.");
        }
        else
        {
            var names = SheetNames.Legal(tables.Select(table => table.Name));
            files = [.. tables.Zip(names, (table, name) => (Path.Combine(path, $"{name}.csv"), Csv(table)))];

            // Tables under another spelling would not be replaced, but would be read along with the new ones.
            rivals = Directory.Exists(path) ? names.SelectMany(Shelf.OfFolder(path).Named).Select(file => file.Source) : [];
        }

        NewFiles.Write(files, rivals, overwrite);
        return files.ConvertAll(file => file.Path);
    }

    /// <summary>Excel needs the mark to see UTF-8, and other programs are happier without it.</summary>
    private static byte[] Csv(Sheet sheet)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        WriteCsv(writer, sheet);
        var text = writer.ToString();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(text) ? text : $"\uFEFF{text}");
    }

    /// <summary>Quotes a cell where needed, and puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    private static string Field(string text)
    {
        var looksLikeFormula = text is ['\t' or '\r' or '\n', ..]
            || (text.TrimStart() is [var start, ..] && CsvFile.FormulaStarts.Contains(start));
        var safe = looksLikeFormula && !IsNumber(text) ? $"'{text}" : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    private static bool IsNumber(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value);
    }
}
