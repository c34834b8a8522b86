using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>A problem's tables.</summary>
internal static class Schemas
{
    public static TableSchema Components { get; } = new("components", Field.Component, Field.Flow);

    public static TableSchema Splits { get; } =
        new("splits", Field.Split, Field.FixedCost, Field.VariableCost, Field.HeatDuty, Field.TemperatureDifference);

    public static TableSchema Utilities { get; } = new("utilities", Field.Utility, Field.Kind, Field.Price, Field.Temperature);

    public static TableSchema Columns { get; } =
        new("columns", Field.Split, Field.Column, Field.FixedCost, Field.VariableCost) { IsOptional = true };

    public static TableSchema Pipes { get; } = new("pipes", Field.From, Field.To, Field.Cost) { IsOptional = true };

    public static IReadOnlyList<TableSchema> All { get; } = [Components, Splits, Utilities, Columns, Pipes];

    public static Sheet SheetOf(this TableSchema schema, IEnumerable<CellValue[]> rows) =>
        new(schema.Name, [.. schema.Columns.Select(column => column.Name)], rows);
}
