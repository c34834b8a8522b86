using System.Globalization;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Tables;

namespace SuperGen.Tool.Sweep;

/// <summary>Reads the table of <c>--cases</c>: a row for each case, and a column for each number that the cases change.</summary>
internal static class ScenarioFile
{
    private static readonly string[] NameHeadings = ["case", "scenario", "name", "label", "id", "no", "no.", "number", "#", "run", "year", "note", "notes", "comment", "description"];
    private static readonly string[] ResultHeadings = ["status", "objective", "splits"];

    public static ScenarioList Read(string path, ProblemTables tables)
    {
        var table = InputTable.ReadFile(path, heading => TableCell.Parse(heading) is not null);
        var problems = new List<TableProblem>();
        var (labels, parameters) = ReadHeader(table, tables, problems);
        if (parameters.Count == 0 && problems.Count == 0)
            problems.Add(new(table.Source, table.HeaderRow, null, "No column is headed TABLE.ROW.COLUMN, as in utilities.steam.price."));
        if (table.Rows.Count is 0 or > CaseTable.MostCases)
            problems.Add(new(table.Source, null, null, FormattableString.Invariant($"It needs from 1 to {CaseTable.MostCases:N0} cases, one in each row below the header.")));

        double? Number(InputRow row, InputColumn column)
        {
            var (value, fault) = row.ReadNumber(column);
            if (fault is not null)
                problems.Add(new(table.Source, row.Number, column.Name, fault));
            return value;
        }

        var rows = new List<(string[], double[])>();
        foreach (var row in table.Rows)
        {
            var values = parameters.Select(parameter => Number(row, parameter.Column) ?? parameter.Unchanged ?? double.NaN);
            rows.Add(([.. labels.Select(row.Text)], [.. values]));
            if (table.Columns.Any(column => column.Name.Length == 0 && row.Text(column).Length > 0 && !labels.Contains(column)))
                problems.Add(new(table.Source, row.Number, null, "It has a value in a column without a heading. Give the column a heading, or remove the value."));
        }

        if (problems.Count > 0)
            throw new TableException([.. problems.OrderBy(problem => problem.Row ?? int.MaxValue)]);
        return new([.. labels.Select(column => column.Name is { Length: > 0 } heading ? heading : "case")], [.. parameters.Select(parameter => parameter.Name)], rows);
    }

    private static (List<InputColumn> Labels, List<ParameterColumn> Parameters) ReadHeader(InputTable table, ProblemTables tables, List<TableProblem> problems)
    {
        var (labels, parameters) = (new List<InputColumn>(), new List<ParameterColumn>());
        foreach (var (column, heading) in table.Columns.Select(column => (column, column.Name)))
        {
            void Refuse(string message) => problems.Add(new(table.Source, table.HeaderRow, heading, message));

            if (ResultHeadings.Contains(heading, StringComparer.OrdinalIgnoreCase))
            {
                Refuse("results.csv has a column of this name. Rename or remove this one.");
            }
            else if (heading.Length == 0)
            {
                // Spreadsheets and data frames often name their rows in a first column without a heading.
                if (column == table.Columns[0])
                    labels.Add(column);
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
    private static bool IsLabel(InputTable table, InputColumn column) =>
        NameHeadings.Contains(column.Name, StringComparer.OrdinalIgnoreCase)
        || (TableCell.Parse(column.Name) is null
            && !table.Rows.Any(row => double.TryParse(row.Text(column), NumberStyles.Any, CultureInfo.InvariantCulture, out _)));

    private sealed record ParameterColumn(InputColumn Column, string Name, double? Unchanged);
}
