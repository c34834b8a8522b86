namespace SuperGen.Distillation;

/// <summary>A cell's text; its number, where it was stored as one; and why it cannot be used, if it cannot.</summary>
internal sealed record Cell(string Text, double? Number = null, string? Fault = null)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0 && Fault is null;

    public static Cell Of(double? number) => number is { } value ? new(NumberText.Format(value), value) : Empty;
}

/// <summary>A row's cells that are not empty, by column from 0. In a text file, <paramref name="Width"/> counts the empty ones too.</summary>
internal sealed record TableRow(int Number, IReadOnlyDictionary<int, Cell> Cells, int Width = 0)
{
    public Cell this[int column] => Cells.GetValueOrDefault(column, Cell.Empty);

    public string Text(int column) => this[column].Text;
}

/// <summary>The rows of a text file or a sheet that are not empty, before any of them is known to be the header.</summary>
internal sealed record Grid(string Source, IReadOnlyList<TableRow> Rows, char? Separator = null)
{
    /// <summary>How many rows may stand above the header.</summary>
    public const int HeaderDepth = 100;

    /// <summary>The sheets that were read from the same workbook, this one included.</summary>
    public IReadOnlyList<Grid>? Sheets { get; init; }

    public string? Warning { get; init; }

    public IEnumerable<string> WholeFile => (Sheets ?? [this])
        .SelectMany(grid => grid.Rows).SelectMany(row => row.Cells.Values).Where(cell => cell.Number is null).Select(cell => cell.Text);

    public static InputException TooManyCells(string source) =>
        new(source, $"It has more than {InputLimits.Cells} filled cells, which is the limit. Remove what is not part of the table.");
}
