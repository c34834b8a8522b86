using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>
/// The columns of a splits table that describe a <see cref="ColumnSize"/>. They are shown, and play no part in the choice.
/// </summary>
internal static class SizeColumns
{
    private static readonly SizeColumn[] Figures =
    [
        new(Field.Optional("pressure"), "bar", size => size.Pressure, (size, value) => size with { Pressure = value }),
        new(Field.Optional("relative_volatility"), null, size => size.RelativeVolatility,
            (size, value) => size with { RelativeVolatility = value }),
        new(Field.Optional("minimum_stages"), null, size => size.MinimumStages, (size, value) => size with { MinimumStages = value }),
        new(Field.Optional("minimum_reflux"), null, size => size.MinimumReflux, (size, value) => size with { MinimumReflux = value }),
        new(Field.Optional("stages"), null, size => size.Stages, (size, value) => size with { Stages = value }),
        new(Field.Optional("reflux"), null, size => size.Reflux, (size, value) => size with { Reflux = value }),
        new(Field.Optional("diameter"), "m", size => size.Diameter, (size, value) => size with { Diameter = value }),
        new(Field.Optional("height"), "m", size => size.Height, (size, value) => size with { Height = value }),
        new(Field.Optional("heat_flow"), "kW", size => size.HeatFlow, (size, value) => size with { HeatFlow = value }),
        new(Field.Optional("condenser_area"), "m2", size => size.CondenserArea, (size, value) => size with { CondenserArea = value }),
        new(Field.Optional("reboiler_area"), "m2", size => size.ReboilerArea, (size, value) => size with { ReboilerArea = value }),
    ];

    public static IEnumerable<InputColumn> All => Figures.Select(figure => figure.Column);

    public static IEnumerable<string> Headings =>
        Figures.Select(figure => figure.Unit is null ? figure.Column.Name : $"{figure.Column} ({figure.Unit})");

    /// <summary>Null for a row that has none of the figures.</summary>
    public static ColumnSize? Read(InputTable table, InputRow row)
    {
        var size = Figures.Aggregate(new ColumnSize(), (partial, figure) => figure.With(partial, table.NotNegative(row, figure.Column)));
        return size == new ColumnSize() ? null : size;
    }

    public static IEnumerable<CellValue> Cells(ColumnSize? size) => Figures.Select(figure => (CellValue)figure.Of(size ?? new()));

    private sealed record SizeColumn(
        InputColumn Column, string? Unit, Func<ColumnSize, double?> Of, Func<ColumnSize, double?, ColumnSize> With);
}
