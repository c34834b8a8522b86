namespace SuperGen.Tables;

/// <summary>A number in the tables that a study can change, named as <c>TABLE.ROW.COLUMN</c>.</summary>
public sealed class InputCell
{
    internal InputCell(string table, string row, string column, double? value, int rowNumber) =>
        (Table, Row, Column, Value, RowNumber) = (table, row, column, value, rowNumber);

    /// <summary>Its address, in its one spelling.</summary>
    public string Name => $"{Table}.{Row}.{Column}";

    /// <summary>The name of its table.</summary>
    public string Table { get; }

    /// <summary>The name of its row: the row's keys, with dots between them.</summary>
    public string Row { get; }

    /// <summary>The name of its column.</summary>
    public string Column { get; }

    /// <summary>The number that it holds, or null if it holds none.</summary>
    public double? Value { get; }

    internal int RowNumber { get; }

    /// <summary>Whether a text has the three parts of an address. A row's name may have dots of its own.</summary>
    public static bool IsAddress(string text) => text?.Split('.') is [{ Length: > 0 }, _, .., { Length: > 0 }];

    /// <summary>Its address.</summary>
    public override string ToString() => Name;
}
