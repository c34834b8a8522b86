namespace SuperGen.Tables;

/// <summary>Remembers which row each record of a table came from.</summary>
internal sealed class RecordPlaces(InputTable table, List<object> records)
{
    private readonly Lazy<Dictionary<object, int>> indexes =
        new(() => records.Index().ToDictionary(each => each.Item, each => each.Index, ReferenceEqualityComparer.Instance)!);

    public TableProblem? AtSame(object record, string? column, string message) =>
        At(indexes.Value.GetValueOrDefault(record, -1), column, message);

    /// <summary>For a struct, or a record from an earlier reading of the table.</summary>
    public TableProblem? AtEqual(object record, string? column, string message) => At(records.IndexOf(record), column, message);

    private TableProblem? At(int index, string? column, string message) =>
        index < 0 ? null : table.At(table.Rows[index], column is null ? null : table.ColumnNamed(column)?.Name ?? column, message);
}
