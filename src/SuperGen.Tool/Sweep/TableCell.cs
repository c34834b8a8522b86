using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Tables;

namespace SuperGen.Tool.Sweep;

/// <summary>A number in the input tables, named as <c>TABLE.ROW.COLUMN</c>.</summary>
internal sealed record TableCell(string Table, string Row, string Column)
{
    public string Name => $"{Table}.{Row}.{Column}";

    /// <summary>A row's name may have dots of its own. Null if a part is missing.</summary>
    public static TableCell? Parse(string name) =>
        name.Split('.') is [{ Length: > 0 } table, .. { Length: > 0 } row, { Length: > 0 } column] ? new(table, string.Join('.', row), column) : null;

    /// <summary>The cell in its one spelling, and the number that it holds.</summary>
    /// <param name="tables">Where to look.</param>
    /// <param name="name">The name as the user wrote it.</param>
    /// <param name="place">Where they wrote it, for errors.</param>
    public static (TableCell Cell, double? Value) Find(ProblemTables tables, string name, string place)
    {
        var cell = Parse(name) ?? throw new BadInputException($"{place}: Name a number as TABLE.ROW.COLUMN, as in utilities.steam.price.");
        try
        {
            var found = tables.Tables.Find(cell.Table.Trim(), cell.Row.Trim(), cell.Column.Trim());
            return (Parse(found.Name)!, found.Value);
        }
        catch (TableException error)
        {
            throw new BadInputException($"{place}: {error.Message}", error);
        }
    }
}
