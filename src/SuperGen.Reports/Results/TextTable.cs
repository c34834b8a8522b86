namespace SuperGen.Reports.Results;

/// <summary>A table of plain text and numbers, for the terminal, a page or a workbook. Whoever shows it escapes it.</summary>
/// <param name="title">The heading above it.</param>
/// <param name="columns">Its columns. A plain string is a column of text.</param>
public sealed class TextTable(string title, params TextColumn[] columns)
{
    private readonly List<TextCell[]> rows = [];

    /// <summary>The heading above it.</summary>
    public string Title => title;

    /// <summary>Its columns.</summary>
    public IReadOnlyList<TextColumn> Columns => columns;

    /// <summary>Its rows, as they were added.</summary>
    public IReadOnlyList<IReadOnlyList<TextCell>> Rows => rows;

    /// <summary>A line under the table.</summary>
    public string? Note { get; set; }

    /// <summary>Whether the rows measure different things, so that each number keeps its own decimals.</summary>
    public bool MixesQuantities { get; init; }

    /// <summary>Whether its last column holds costs, and its last row their sum.</summary>
    internal bool EndsInTotal { get; init; }

    /// <summary>Adds a row of texts and numbers, as in <c>Add("Mill", 1250.5)</c>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not one cell for each column.</exception>
    public TextTable Add(params TextCell[] cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, columns.Length);
        rows.Add(cells);
        return this;
    }

    /// <summary>Adds a row of texts.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not one cell for each column.</exception>
    public TextTable Add(params string[] cells) => Add([.. cells.Select(text => (TextCell)text)]);

    /// <summary>The rows as they are shown, with the numbers of each column lined up.</summary>
    internal Cell[][] Cells()
    {
        var shown = columns.Select((column, index) =>
        {
            string[] texts = [.. rows.Select(row => row[index].Text)];
            var sameDecimals = column.IsUniform || !MixesQuantities;
            return column.IsNumber ? NumberColumn.LineUp(texts, sameDecimals) : [.. texts.Select(text => new Cell(text))];
        }).ToArray();
        return [.. rows.Select((_, row) => shown.Select(column => column[row]).ToArray())];
    }

    /// <summary>The same table without the columns in which every cell is empty.</summary>
    internal TextTable WithoutEmptyColumns()
    {
        int[] kept = [.. Enumerable.Range(0, columns.Length).Where(column => rows.Any(row => row[column].Text.Length > 0))];
        var table = new TextTable(title, [.. kept.Select(column => columns[column])]) { Note = Note, MixesQuantities = MixesQuantities };
        table.rows.AddRange(rows.Select(row => kept.Select(column => row[column]).ToArray()));
        return table;
    }
}
