namespace SuperGen.Distillation;

/// <summary>Finds the number that a study names, as in <c>utilities.steam.price</c>.</summary>
internal static class CellFinder
{
    public static (BoundTable Table, TableRow Row, Field Field, string Name) Find(IReadOnlyDictionary<Schema, BoundTable> tables, string name, string row, string column)
    {
        if (Schema.Named(name) is not { } schema || tables[schema] is not { Rows.Count: > 0 } table)
        {
            var present = tables.Values.Where(other => other.Rows.Count > 0).Select(other => other.Schema.Name);
            throw new InputException(name, $"The problem has no such table. {Names.Suggest(name, [.. present])}");
        }

        var numbers = table.Columns.Keys.Where(field => field.IsNumber).ToList();
        var found = numbers.FirstOrDefault(field => Heading.Match(column, field) > 0)
            ?? throw new InputException(table.Source, $"It has no column of numbers named {Names.Quote(column)}. {Names.Suggest(column, [.. numbers.Select(field => field.Name)])}");

        var components = tables[Schema.Components];
        var notation = new SplitNotation([.. components.Rows.Take(InputLimits.Components).Select(each => components.CellOf(each, Field.Component).Text)]);
        string Canonical(string split) => notation.Find(split) is { } span ? notation.Name(span) : split;
        string Label(TableRow each) => string.Join('.', schema.Fields.Where(field => !field.IsNumber && field != Field.Kind)
            .Select(field => field == Field.Split ? Canonical(table.CellOf(each, field).Text) : table.CellOf(each, field).Text));

        // The split may be spelt in any of its ways, and in the columns table it ends at one of the dots.
        var wanted = Enumerable.Range(0, row.Length + 1).Where(end => end == row.Length || row[end] == '.')
            .Select(end => Names.Key(schema.Fields[0] == Field.Split ? Canonical(row[..end]) + row[end..] : row)).ToHashSet();
        var match = table.Rows.FirstOrDefault(each => wanted.Contains(Names.Key(Label(each))))
            ?? throw new InputException(table.Source, $"It has no row named {Names.Quote(row)}. {Names.Suggest(row, [.. table.Rows.Select(Label)])}");
        return (table, match, found, $"{schema.Name}.{Label(match)}.{found.Name}");
    }
}
