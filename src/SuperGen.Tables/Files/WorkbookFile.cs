using System.IO.Compression;
using ClosedXML.Excel;

namespace SuperGen.Tables;

/// <summary>Reads the sheets of an .xlsx workbook.</summary>
internal static class WorkbookFile
{
    private const string SaveAgain = "Open it in a spreadsheet program and save it as .xlsx, without a password.";

    private static ReadOnlySpan<byte> ZipSignature => [0x50, 0x4B, 0x03, 0x04];

    /// <summary>Starts both the old .xls format and an encrypted .xlsx.</summary>
    private static ReadOnlySpan<byte> CompoundSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(byte[] bytes) => bytes.AsSpan().StartsWith(ZipSignature) || bytes.AsSpan().StartsWith(CompoundSignature);

    /// <summary>Every sheet's name and cells. A sheet that is too large is refused only when its cells are asked for.</summary>
    public static List<(string Name, Lazy<Grid> Grid)> Read(string path, byte[] bytes)
    {
        if (bytes.AsSpan().StartsWith(CompoundSignature))
        {
            throw new TableException(path, $"The workbook is in the old .xls format, or has a password. {SaveAgain}");
        }

        try
        {
            CheckUnpackedSize(path, bytes);
            using var workbook = new XLWorkbook(new MemoryStream(bytes));
            ForgetPlaceholders(workbook);
            List<Grid> grids = [];
            return [.. workbook.Worksheets.Select(sheet => (sheet.Name, ReadOrRefuseLater(path, sheet, grids)))];
        }
        catch (Exception error) when (error is not TableException)
        {
            // The library throws exceptions of every kind at a damaged file.
            throw new TableException(path, $"The file is damaged, or is not an .xlsx workbook. {SaveAgain}");
        }
    }

    /// <summary>The stated sizes can be trusted, because .NET unpacks no more of an entry than it states.</summary>
    private static void CheckUnpackedSize(string path, byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > TableLimits.UnpackedWorkbookBytes)
        {
            var limit = TableLimits.UnpackedWorkbookBytes / TableLimits.Megabyte;
            throw new TableException(
                path, $"The workbook unpacks to more than {limit} MB, which is the limit. Copy the tables into a new workbook.");
        }
    }

    /// <summary>
    /// Scripts that write workbooks store no result for a formula, or store 0 and ask whoever opens the file to calculate.
    /// </summary>
    private static void ForgetPlaceholders(XLWorkbook workbook)
    {
        bool IsPlaceholder(XLCellValue stored) => stored.IsBlank || (workbook.FullCalculationOnLoad && stored.Equals(0));
        foreach (var cell in workbook.Worksheets.SelectMany(Filled).Where(cell => cell.HasFormula && IsPlaceholder(cell.CachedValue)))
        {
            cell.InvalidateFormula();
        }
    }

    private static IEnumerable<IXLCell> Filled(IXLWorksheet sheet) => sheet.CellsUsed(XLCellsUsedOptions.Contents);

    private static Lazy<Grid> ReadOrRefuseLater(string path, IXLWorksheet sheet, List<Grid> grids)
    {
        try
        {
            return new(ReadSheet(path, sheet, grids));
        }
        catch (TableException refusal)
        {
            return new(() => throw refusal);
        }
    }

    private static Grid ReadSheet(string path, IXLWorksheet sheet, List<Grid> grids)
    {
        var source = $"{path}, sheet {sheet.Name}";
        SortedDictionary<int, Dictionary<int, Cell>> rows = [];
        var filled = 0;
        void Put(int row, int column, Cell cell)
        {
            rows.TryAdd(row, []);
            rows[row][column - 1] = ++filled <= TableLimits.Cells ? cell : throw Grid.TooManyCells(source);
        }

        foreach (var stored in Filled(sheet))
        {
            if (ReadCell(stored) is { IsEmpty: false } cell)
            {
                Put(stored.Address.RowNumber, stored.Address.ColumnNumber, cell);
            }
        }

        // A cell that is merged downwards stands in each row that it spans.
        foreach (var range in sheet.MergedRanges)
        {
            var (top, bottom) = (range.RangeAddress.FirstAddress, range.RangeAddress.LastAddress);
            if (bottom.RowNumber > top.RowNumber && ReadCell(range.FirstCell()) is { IsEmpty: false } cell)
            {
                foreach (var row in Enumerable.Range(top.RowNumber + 1, bottom.RowNumber - top.RowNumber).Where(rows.ContainsKey))
                {
                    Put(row, top.ColumnNumber, cell);
                }
            }
        }

        grids.Add(new(source, [.. rows.Select(row => new GridRow(row.Key, row.Value))]) { Sheets = grids });
        return grids[^1];
    }

    private static Cell ReadCell(IXLCell cell)
    {
        if (Value(cell) is not { } value)
        {
            return new("=", Fault: "The formula has no stored result, and cannot be calculated here. "
                + "Open the workbook in a spreadsheet program and save it.");
        }

        return value.Type switch
        {
            XLDataType.Blank => Cell.Empty,
            XLDataType.Number => Cell.Of(value.GetNumber()),
            XLDataType.Text => new(Names.Clean(value.GetText())),
            XLDataType.Boolean => new(value.GetBoolean() ? "TRUE" : "FALSE"),
            XLDataType.Error => new("#", Fault: $"The cell holds the error {value}. Mend its formula."),
            _ => new("#", Fault: "The spreadsheet has turned this cell into a date or a time. "
                + "Change the cell's format, and type it again."),
        };
    }

    private static XLCellValue? Value(IXLCell cell)
    {
        try
        {
            return cell.Value;
        }
        catch (Exception) when (cell.HasFormula)
        {
            // A cycle, or a function that the library lacks.
            return default(XLCellValue?);
        }
    }
}
