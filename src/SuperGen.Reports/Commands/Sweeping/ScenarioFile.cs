using System.Globalization;
using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Tables;

namespace SuperGen.Reports.Commands;

/// <summary>Reads the table of <c>--cases</c>: a row for each case, and a column for each number that the cases change.</summary>
/// <param name="path">The file.</param>
/// <param name="find">Finds the number that a heading names, or throws a <see cref="BadInputException"/>.</param>
/// <param name="resultHeadings">The columns that results.csv adds.</param>
internal sealed class ScenarioFile(string path, Func<string, InputNumber> find, IReadOnlyList<string> resultHeadings)
{
    private static readonly string[] NameHeadings =
        ["case", "scenario", "name", "label", "id", "no", "no.", "number", "#", "run", "year", "note", "notes", "comment", "description"];

    private readonly InputTable table = InputTable.ReadFile(path, InputCell.IsAddress);
    private readonly List<TableProblem> problems = [];
    private readonly List<InputColumn> labels = [];
    private readonly List<(InputColumn Column, InputNumber Number)> parameters = [];
    private readonly List<InputColumn> unheaded = [];

    public ScenarioList Read(List<string> warnings)
    {
        foreach (var (place, column) in table.Columns.Index())
            Classify(column, isFirst: place == 0);
        if (parameters.Count == 0 && problems.Count == 0)
            Refuse(table.HeaderRow, null, "No column is headed TABLE.ROW.COLUMN, as in utilities.steam.price.");
        if (table.Rows.Count is 0 or > CaseTable.MostCases)
            Refuse(null, null, $"It needs from 1 to {Format.Grouped(CaseTable.MostCases)} cases, one in each row below the header.");

        List<(string[], double[])> rows = [.. table.Rows.Select(ReadRow)];
        if (problems.Count > 0)
            throw new TableException(problems);
        warnings.AddRange(table.Warnings.Select(warning => warning.ToString()));
        return new(
            [.. labels.Select(column => column.Name.Length > 0 ? column.Name : "case")],
            [.. parameters.Select(parameter => parameter.Number.Name)],
            rows);
    }

    private void Classify(InputColumn column, bool isFirst)
    {
        // Spreadsheets and data frames often name their rows in a first column without a heading.
        if (column.Name.Length == 0)
            (isFirst ? labels : unheaded).Add(column);
        else if (resultHeadings.Contains(column.Name, StringComparer.OrdinalIgnoreCase))
            Refuse(table.HeaderRow, column.Name, "results.csv has a column of this name. Rename or remove this one.");
        else if (IsLabel(column))
            labels.Add(column);
        else
            AddParameter(column);
    }

    /// <summary>A column of numbers under any other heading is more likely a misspelt parameter, which must not pass unused.</summary>
    private bool IsLabel(InputColumn column)
    {
        bool HoldsNumber(InputRow row) => double.TryParse(row.Text(column), NumberStyles.Any, CultureInfo.InvariantCulture, out _);

        return NameHeadings.Contains(column.Name, StringComparer.OrdinalIgnoreCase)
            || (!InputCell.IsAddress(column.Name) && !table.Rows.Any(HoldsNumber));
    }

    private void AddParameter(InputColumn column)
    {
        try
        {
            var number = find(column.Name);
            if (parameters.Exists(parameter => parameter.Number.Name == number.Name))
                Refuse(table.HeaderRow, column.Name, $"Another column also sets {number.Name}. Remove one.");
            parameters.Add((column, number));
        }
        catch (BadInputException error)
        {
            Refuse(table.HeaderRow, column.Name, error.Message);
        }
    }

    private (string[] Labels, double[] Values) ReadRow(InputRow row)
    {
        double[] values = [.. parameters.Select(parameter => NumberIn(row, parameter.Column) ?? parameter.Number.Value ?? double.NaN)];
        if (unheaded.Exists(column => row.Text(column).Length > 0))
            Refuse(row.Number, null, "It has a value in a column without a heading. Give the column a heading, or remove the value.");
        return ([.. labels.Select(row.Text)], values);
    }

    private double? NumberIn(InputRow row, InputColumn column)
    {
        var (value, fault) = row.ReadNumber(column);
        if (fault is not null)
            Refuse(row.Number, column.Name, fault);
        return value;
    }

    private void Refuse(int? row, string? column, string message) => problems.Add(new(table.Source, row, column, message));
}
