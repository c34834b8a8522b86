using System.Text.RegularExpressions;

namespace SuperGen.Distillation;

/// <summary>Finds a known table in a grid: its header, its columns, and the rows that are data.</summary>
internal static partial class TableBinder
{
    /// <summary>Null, with the reason in the findings, if there is no table to check.</summary>
    public static BoundTable? Bind(Schema schema, Grid grid, Findings findings)
    {
        if (grid.Warning is not null)
        {
            findings.Warnings.Add(new(grid.Source, null, null, grid.Warning));
        }

        if (grid.Rows.Take(Grid.HeaderDepth).MaxBy(schema.ScoreAsHeader) is not { } header)
        {
            return Empty(schema, grid, findings);
        }

        if (schema.ScoreAsHeader(header) == 0)
        {
            findings.Errors.Add(new(grid.Source, header.Number, null, $"The header is missing. Put a row with {schema.Headings} above the data, separated by commas, semicolons or tabs."));
            return null;
        }

        var columns = Columns(schema, grid.Source, header, findings);
        var numeric = columns.Where(column => column.Key.IsNumber).Select(column => column.Value).ToList();
        var named = columns.Values.Except(numeric).ToList();
        var table = new Table(grid, header, numeric.Contains);

        bool HasNoNumber(TableRow row) => numeric.All(column => row[column].Fault is null && !NumberText.Parse(row.Text(column)).IsNumber);
        var rows = table.Rows.Where(row => columns.Values.Any(column => !row[column].IsEmpty))
            .Where(row => !(Note().IsMatch(row.Cells.MinBy(cell => cell.Key).Value.Text) && HasNoNumber(row)))
            .ToList();
        var units = rows is [var first, ..] && HasNoNumber(first) && named.All(column => UnitsLabel().IsMatch(first.Text(column)) || first.Text(column) == header.Text(column)) ? first : null;
        rows.RemoveAll(row => row == units);
        if (rows is [_, .., var last] && named.Select(last.Text).Where(text => text.Length > 0).ToList() is [var label] && Total().IsMatch(label))
        {
            rows.RemoveAt(rows.Count - 1);
        }

        if (rows.Count == 0)
        {
            return Empty(schema, grid, findings);
        }

        var broken = table.BrokenRows(rows).ToList();
        findings.Errors.AddRange(broken);
        if (table.Numbers.MixesMarks)
        {
            findings.Warnings.Add(new(grid.Source, null, null, "It has both decimal points and decimal commas. Check that none is a slip."));
        }

        var scales = columns.Where(column => column.Key.IsTemperature)
            .Select(column => Heading.Scale($"{header.Text(column.Value)} {units?.Text(column.Value)}"));
        return new(schema, table, columns, rows) { Scale = scales.FirstOrDefault(), BrokenRows = broken.Select(row => row.Row!.Value).ToHashSet() };
    }

    private static Dictionary<Field, int> Columns(Schema schema, string source, TableRow header, Findings findings)
    {
        Dictionary<Field, int> columns = [];
        foreach (var field in schema.Fields)
        {
            var best = header.Cells.GroupBy(cell => Heading.Match(cell.Value.Text, field)).Where(match => match.Key > 0).MaxBy(match => match.Key)?.ToList() ?? [];
            if (best.Count > 0)
            {
                columns[field] = best[0].Key;
            }

            if (best.Count > 1)
            {
                findings.Errors.Add(new(source, header.Number, field.Name, $"Both {Names.Quote(best[0].Value.Text)} and {Names.Quote(best[1].Value.Text)} could be this column. Remove or rename one."));
            }
        }

        var spare = header.Cells.Where(cell => !columns.ContainsValue(cell.Key)).Select(cell => cell.Value.Text).ToList();
        foreach (var field in schema.Fields.Where(field => !field.IsTemperature && !columns.ContainsKey(field)))
        {
            var advice = Names.Nearest(field.Name, spare, field.Name.Length / 2) is { } near ? $"If {Names.Quote(near)} is that column, rename it." : $"The header needs {schema.Headings}.";
            findings.Errors.Add(new(source, header.Number, field.Name, $"The column is missing. {advice}"));
        }

        return columns;
    }

    private static BoundTable? Empty(Schema schema, Grid grid, Findings findings)
    {
        if (schema.IsRequired)
        {
            findings.Errors.Add(new(grid.Source, null, null, $"The table is empty. Write a row for each {schema.Singular} below the header {schema.Headings}."));
            return null;
        }

        findings.Warnings.Add(new(grid.Source, null, null, "The table is empty, so it is left out."));
        return BoundTable.Of(schema, []);
    }

    [GeneratedRegex(@"^(#|\*|//|(notes?|sources?|remarks?|comments?)[ 0-9]*(:|$))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Note();

    [GeneratedRegex(@"^\W*(units?\W*)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitsLabel();

    [GeneratedRegex(@"^((grand )?totals?|sum|total (feed|flow|cost))\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
