namespace SuperGen.Tables;

/// <summary>A row of data as it stands. Its <see cref="InputTable"/> reads the same cells with checks.</summary>
public sealed class InputRow
{
    private readonly BoundTable table;

    internal InputRow(BoundTable table, GridRow cells) => (this.table, Cells) = (table, cells);

    /// <summary>Its number in a spreadsheet or an editor. It is below 0 for a standing row that the file lacks.</summary>
    public int Number => Cells.Number;

    internal GridRow Cells { get; }

    /// <summary>A cell's text, which is empty if the cell is, or if the table lacks the column.</summary>
    public string Text(InputColumn column) => table.CellOf(Cells, column).Text;

    /// <summary>A cell's number, or else what is wrong with it. Both are null for an empty cell. Yes is 1, and no is 0.</summary>
    public (double? Value, string? Fault) ReadNumber(InputColumn column) => table.NumberOf(Cells, column);
}
