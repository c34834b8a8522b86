using System.Text.RegularExpressions;

namespace SuperGen.Distillation;

/// <summary>A header and the rows below it, from a text file or a sheet.</summary>
internal sealed partial class Table
{
    private readonly Grid grid;

    public Table(Grid grid, TableRow header, Func<int, bool> holdsNumbers)
    {
        this.grid = grid;
        Header = header;
        Headings = [.. Enumerable.Range(0, header.Cells.Keys.Max() + 1).Select(header.Text)];
        Rows = [.. grid.Rows.Where(row => row.Number > header.Number && !IsRule(row) && !RepeatsHeader(row))];
        Numbers = new(grid, Rows.SelectMany(row => row.Cells).Where(cell => holdsNumbers(cell.Key)).Select(cell => cell.Value));
    }

    public string Source => grid.Source;

    public TableRow Header { get; }

    public IReadOnlyList<string> Headings { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public NumberReader Numbers { get; }

    /// <summary>Reads any one table. Its header is the row with the most headings, or the first row if none has any.</summary>
    public static Table Read(string path, Func<string, bool> isHeading)
    {
        int Score(TableRow row) => row.Cells.Values.Count(cell => isHeading(cell.Text));
        var grid = Load(path, Score);
        var header = grid.Rows.Take(Grid.HeaderDepth).MaxBy(Score) ?? throw new InputException(path, "The file is empty. Write a header, and the rows below it.");
        var table = new Table(grid, header, column => isHeading(header.Text(column)));
        new Findings { Errors = [.. table.BrokenRows(table.Rows)] }.ThrowIfAnyError();
        return table;
    }

    /// <summary>The cells of a text file, or of the sheet of a workbook that has the best header.</summary>
    public static Grid Load(string path, Func<TableRow, int> scoreAsHeader)
    {
        var bytes = InputFile.Read(path);
        if (!WorkbookFile.IsWorkbook(bytes))
        {
            return CsvFile.Read(path, bytes, scoreAsHeader);
        }

        return WorkbookFile.Read(path, bytes, _ => true).Select(sheet => sheet.Grid!)
            .MaxBy(sheet => sheet.Rows.Take(Grid.HeaderDepth).Select(scoreAsHeader).DefaultIfEmpty(-1).Max()) ?? new(path, []);
    }

    /// <summary>A cell's number. Null if the cell is empty, or after adding what is wrong with it to the problems.</summary>
    public double? Number(TableRow row, int column, List<InputProblem> problems)
    {
        var (value, fault) = row[column].IsEmpty ? default : Numbers.Read(row[column]);
        if (fault is not null)
        {
            problems.Add(new(Source, row.Number, Header.Text(column), fault));
        }

        return value;
    }

    /// <summary>Rows in which the comma of 1,000 or of 1,3-butadiene seems to have been taken for a separator.</summary>
    public IEnumerable<InputProblem> BrokenRows(IReadOnlyList<TableRow> rows)
    {
        if (grid.Separator != ',')
        {
            yield break;
        }

        var allEndInComma = rows.All(row => row.Width == Header.Width + 1 && row[Header.Width].IsEmpty);
        foreach (var row in rows)
        {
            var isTooWide = row.Width > Header.Width && !allEndInComma;
            foreach (var (column, cell) in row.Cells)
            {
                var joined = $"{cell.Text},{row.Text(column + 1)}";
                if (column < Headings.Count && (CutThousands().IsMatch(joined) || (isTooWide && CutAtComma().IsMatch(joined))))
                {
                    yield return new(Source, row.Number, Header.Text(column) is { Length: > 0 } heading ? heading : null,
                        $"{Names.Quote(joined)} is ambiguous: it may be one value or two cells. Put a value that holds a comma in quotation marks, or write it without; give every column a heading.");
                    break;
                }
            }
        }
    }

    /// <summary>A line of dashes, or the fence around a table that was copied from a page.</summary>
    private static bool IsRule(TableRow row) => row.Cells.Values.All(cell => cell.Fault is null && cell.Text.All("-=_`~: ".Contains));

    private bool RepeatsHeader(TableRow row) => row.Cells.Count == Header.Cells.Count && row.Cells.All(cell => cell.Value.Text == Header.Text(cell.Key));

    [GeneratedRegex(@"^\p{Sc}?[1-9][0-9]{0,2},0[0-9]{2}(\.[0-9]+)?$")]
    private static partial Regex CutThousands();

    [GeneratedRegex(@"^[-\p{Sc}]?[0-9]+,([0-9]+|[0-9]{3}\.[0-9]+)$|^[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]{2}$|[0-9],[0-9]+-")]
    private static partial Regex CutAtComma();
}
