using System.Globalization;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Tool.Sweep;

/// <summary>Reads the table of <c>--cases</c>: a row for each case, and a column for each number that the cases change.</summary>
internal static class ScenarioFile
{
    private static readonly string[] NameHeadings = ["case", "scenario", "name", "label", "id", "no", "no.", "number", "#", "run", "year", "note", "notes", "comment", "description"];
    private static readonly string[] ResultHeadings = ["status", "objective", "splits"];

    public static ScenarioList Read(string path, ProblemTables tables)
    {
        var table = Table.Read(path, heading => TableCell.Parse(heading) is not null);
        var problems = new List<InputProblem>();
        var (labels, parameters) = ReadHeader(table, tables, problems);
        if (parameters.Count == 0 && problems.Count == 0)
            problems.Add(new(table.Source, table.Header.Number, null, "No column is headed TABLE.ROW.COLUMN, as in utilities.steam.price."));
        if (table.Rows.Count is 0 or > CaseTable.MostCases)
            problems.Add(new(table.Source, null, null, FormattableString.Invariant($"It needs from 1 to {CaseTable.MostCases:N0} cases, one in each row below the header.")));

        var rows = new List<(string[], double[])>();
        foreach (var row in table.Rows)
        {
            var values = parameters.Select(parameter => table.Number(row, parameter.Column, problems) ?? parameter.Unchanged ?? double.NaN);
            rows.Add(([.. labels.Select(row.Text)], [.. values]));
            if (row.Cells.Keys.Any(column => table.Header.Text(column).Length == 0 && row.Text(column).Length > 0 && !labels.Contains(column)))
                problems.Add(new(table.Source, row.Number, null, "It has a value in a column without a heading. Give the column a heading, or remove the value."));
        }

        new Findings { Errors = problems }.ThrowIfAnyError();
        return new([.. labels.Select(column => table.Headings[column] is { Length: > 0 } heading ? heading : "case")], [.. parameters.Select(parameter => parameter.Name)], rows);
    }

    private static (List<int> Labels, List<ParameterColumn> Parameters) ReadHeader(Table table, ProblemTables tables, List<InputProblem> problems)
    {
        var (labels, parameters) = (new List<int>(), new List<ParameterColumn>());
        foreach (var (column, heading) in table.Headings.Index())
        {
            void Refuse(string message) => problems.Add(new(table.Source, table.Header.Number, heading, message));

            if (ResultHeadings.Contains(heading, StringComparer.OrdinalIgnoreCase))
            {
                Refuse("results.csv has a column of this name. Rename or remove this one.");
            }
            else if (heading.Length == 0)
            {
                // Spreadsheets and data frames often name their rows in a first column without a heading.
                if (column == 0 && table.Rows.Any(row => row.Text(0).Length > 0))
                    labels.Add(0);
            }
            else if (IsLabel(table, column))
            {
                labels.Add(column);
            }
            else
            {
                try
                {
                    var (cell, value) = TableCell.Find(tables, heading, "It names no number of the input");
                    if (parameters.Exists(parameter => parameter.Name == cell.Name))
                        Refuse($"Another column also sets {cell.Name}. Remove one.");
                    parameters.Add(new(column, cell.Name, value));
                }
                catch (BadInputException error)
                {
                    Refuse(error.Message);
                }
            }
        }

        return (labels, parameters);
    }

    /// <summary>A column of numbers under any other heading is more likely a misspelt parameter, which must not pass unused.</summary>
    private static bool IsLabel(Table table, int column) =>
        NameHeadings.Contains(table.Headings[column], StringComparer.OrdinalIgnoreCase)
        || (TableCell.Parse(table.Headings[column]) is null
            && !table.Rows.Any(row => double.TryParse(row.Text(column), NumberStyles.Any, CultureInfo.InvariantCulture, out _)));

    private sealed record ParameterColumn(int Column, string Name, double? Unchanged);
}
