namespace SuperGen.Reports.Results;

/// <summary>A table of plain text, for the terminal or a page. Whoever shows it escapes it.</summary>
internal sealed class TextTable(string title, params TextColumn[] columns)
{
    private readonly List<string[]> rows = [];

    public string Title => title;

    public IReadOnlyList<TextColumn> Columns => columns;

    public IReadOnlyList<string[]> Rows => rows;

    /// <summary>A line under the table.</summary>
    public string? Note { get; set; }

    /// <summary>Whether the rows measure different things, so that each number keeps its own decimals.</summary>
    public bool MixesQuantities { get; init; }

    public TextTable Add(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, columns.Length);
        rows.Add(cells);
        return this;
    }

    /// <summary>The rows as they are shown, with the numbers of each column lined up.</summary>
    public Cell[][] Cells()
    {
        var shown = columns.Select((column, index) =>
        {
            string[] texts = [.. rows.Select(row => row[index])];
            return column.IsNumber ? NumberColumn.LineUp(texts, sameDecimals: !MixesQuantities) : [.. texts.Select(text => new Cell(text))];
        }).ToArray();
        return [.. rows.Select((_, row) => shown.Select(column => column[row]).ToArray())];
    }
}

/// <summary>A heading. Numbers are set to the right and never wrapped.</summary>
internal sealed record TextColumn(string Heading, bool IsNumber = false)
{
    public static implicit operator TextColumn(string heading) => new(heading);

    public static TextColumn Number(string heading) => new(heading, IsNumber: true);
}
