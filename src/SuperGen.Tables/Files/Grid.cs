namespace SuperGen.Tables;

/// <summary>A cell's text; its number, where it was stored as one; and why it cannot be used, if it cannot.</summary>
internal sealed record Cell(string Text, double? Number = null, string? Fault = null)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0 && Fault is null;

    public static Cell Of(double? number) => number is { } value ? new(NumberText.Format(value), value) : Empty;
}

/// <summary>
/// A row's cells that are not empty, by column from 0. In a text file, <paramref name="Width"/> counts the empty ones too.
/// </summary>
internal sealed record GridRow(int Number, IReadOnlyDictionary<int, Cell> Cells, int Width = 0)
{
    public Cell this[int column] => Cells.GetValueOrDefault(column, Cell.Empty);

    public string Text(int column) => this[column].Text;
}

/// <summary>The rows of a text file or a sheet that are not empty, before any of them is known to be the header.</summary>
internal sealed record Grid(string Source, IReadOnlyList<GridRow> Rows, char? Separator = null)
{
    /// <summary>How many rows may stand above the header.</summary>
    public const int HeaderDepth = 100;

    /// <summary>The sheets that were read from the same workbook, this one included.</summary>
    public IReadOnlyList<Grid>? Sheets { get; init; }

    public string? Warning { get; init; }

    /// <summary>Made in code: the first row is the header, and every other is data.</summary>
    public bool IsExact { get; init; }

    /// <summary>The cells of a text file, or of the sheet of a workbook that has the best header.</summary>
    public static Grid Load(string path, Func<GridRow, int> scoreAsHeader)
    {
        var bytes = InputFile.Read(path);
        if (!WorkbookFile.IsWorkbook(bytes))
        {
            return CsvFile.Read(path, bytes, scoreAsHeader);
        }

        int Score(Grid sheet) => sheet.Rows.Take(HeaderDepth).Select(scoreAsHeader).DefaultIfEmpty(-1).Max();
        return WorkbookFile.Read(path, bytes).Select(sheet => sheet.Grid.Value).MaxBy(Score) ?? new(path, []);
    }

    public IEnumerable<string> WholeFile => (Sheets ?? [this])
        .SelectMany(grid => grid.Rows).SelectMany(row => row.Cells.Values).Where(cell => cell.Number is null).Select(cell => cell.Text);

    public static TableException TooManyCells(string source) =>
        new(source, $"It has more than {TableLimits.Cells} filled cells, which is the limit. Remove what is not part of the table.");
}
