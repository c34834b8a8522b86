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

    public TextTable Add(params string[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, columns.Length);
        rows.Add(cells);
        return this;
    }

    /// <summary>For each cell, the digits that it lacks to line its decimal point up with the rest of its column.</summary>
    public string[][] DecimalPaddings()
    {
        var longest = columns.Select((_, column) => rows.Select(row => DecimalsOf(row, column) ?? 0).DefaultIfEmpty().Max()).ToArray();
        return [.. rows.Select(row => longest.Select((most, column) =>
            DecimalsOf(row, column) is { } own && own < most ? $".{new string('0', most - 1)}"[own..] : "").ToArray())];
    }

    /// <summary>The length from the point on; null for a cell that is no plain number.</summary>
    private int? DecimalsOf(string[] row, int column)
    {
        var cell = row[column];
        if (!columns[column].IsNumber || cell.Length == 0 || !cell.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-' or '+'))
            return null;
        return cell.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point ? cell.Length - point : 0;
    }
}

/// <summary>A heading. Numbers are set to the right and never wrapped.</summary>
internal sealed record TextColumn(string Heading, bool IsNumber = false)
{
    public static implicit operator TextColumn(string heading) => new(heading);

    public static TextColumn Number(string heading) => new(heading, IsNumber: true);
}
