using ClosedXML.Excel;

namespace SuperGen.Tables;

/// <summary>Writes an .xlsx workbook with a bold, frozen header on each sheet.</summary>
internal static class WorkbookWriter
{
    private const int LongestText = 32_767;
    private const int WidestColumn = 80;
    private const int WidestNumber = 12;

    public static void Write(Stream stream, IEnumerable<Sheet> sheets)
    {
        var tables = sheets.DefaultIfEmpty(new("table", [], [])).ToList();
        using var workbook = new XLWorkbook();
        foreach (var (table, name) in tables.Zip(SheetNames.Legal(tables.Select(table => table.Name))))
        {
            Fill(workbook.AddWorksheet(name), table);
        }

        // The library needs to read and seek in the stream that it saves to.
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        bytes.WriteTo(stream);
    }

    private static void Fill(IXLWorksheet sheet, Sheet table)
    {
        Dictionary<int, int> widths = [];
        foreach (var (row, cells) in table.Rows.Prepend([.. table.Headings.Select(heading => (CellValue)heading)]).Index())
        {
            if (row >= XLHelper.MaxRowNumber || cells.Count > XLHelper.MaxColumnNumber)
            {
                throw new TableException(table.Name, "The table has more rows or columns than a sheet can hold. Write it as CSV.");
            }

            foreach (var (column, cell) in cells.Index().Where(cell => cell.Item.ToString().Length > 0))
            {
                sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
                var width = Math.Min(cell.ToString().Length, cell.Number is null ? WidestColumn : WidestNumber);
                widths[column] = Math.Max(widths.GetValueOrDefault(column), width);
            }
        }

        foreach (var (column, width) in widths)
        {
            sheet.Column(column + 1).Width = width + 4;
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
    }

    private static XLCellValue ValueOf(CellValue cell) => cell switch
    {
        { Number: { } number } when double.IsFinite(number) => number,
        { IsYes: { } isYes } => isYes,
        _ => TextOf(cell.ToString()),
    };

    private static string TextOf(string text)
    {
        // Enumerating runes replaces lone surrogates, which XML cannot hold. The library takes a first apostrophe for a mark.
        var whole = string.Concat(text[..Math.Min(text.Length, LongestText - 1)].EnumerateRunes());
        return whole.StartsWith('\'') ? $"'{whole}" : whole;
    }
}
