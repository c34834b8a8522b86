namespace SuperGen.Distillation;

/// <summary>One of a problem's tables, with its columns identified and only its rows of data.</summary>
internal sealed record BoundTable(Schema Schema, Table Table, IReadOnlyDictionary<Field, int> Columns, IReadOnlyList<TableRow> Rows)
{
    /// <summary>C or F, where the heading gives temperatures in that scale.</summary>
    public char? Scale { get; init; }

    /// <summary>Rows whose cells have slipped, so that checking them would only mislead.</summary>
    public IReadOnlySet<int> BrokenRows { get; init; } = new HashSet<int>();

    public string Source => Table.Source;

    /// <summary>A table of values from code, in the order of the schema's fields.</summary>
    public static BoundTable Of(Schema schema, IEnumerable<Cell[]> rows)
    {
        static TableRow Row(IEnumerable<Cell> cells, int number) => new(number, cells.Index().ToDictionary());
        var header = Row(schema.Fields.Select(field => new Cell(field.Name)), 0);
        var columns = schema.Fields.Index().ToDictionary(field => field.Item, field => field.Index);
        return new(schema, new(new(schema.Name, []), header, _ => false), columns, [.. rows.Select((cells, index) => Row(cells, index + 1))]);
    }

    public Cell CellOf(TableRow row, Field field) => Columns.TryGetValue(field, out var column) ? row[column] : Cell.Empty;

    public double? NumberOf(TableRow row, Field field) => CellOf(row, field) is { IsEmpty: false } cell ? Table.Numbers.Read(cell).Value : null;

    public InputProblem At(TableRow? row, Field? field, string message) => new(Source, row?.Number, field?.Name, message);

    public BoundTable With(TableRow row, Field field, double value)
    {
        var changed = row with { Cells = new Dictionary<int, Cell>(row.Cells) { [Columns[field]] = Cell.Of(value) } };
        return this with { Rows = [.. Rows.Select(other => other == row ? changed : other)] };
    }
}
