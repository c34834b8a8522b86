using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Makes the splits table that reads back as the given splits.</summary>
internal static class SplitsSheet
{
    private static readonly string[] ShortcutHeadings =
        ["split", "fixed_cost ($/yr)", "variable_cost ($/yr per kmol/h)", "heat_duty (GJ/yr per kmol/h)", "temperature_difference (K)"];

    public static Sheet Of(IReadOnlyList<Split> splits, bool hasShortcutUnits = false)
    {
        static CellValue[] Costs(Split split) =>
            [split.Name, split.FixedCost, split.VariableCost, split.HeatDuty, split.TemperatureDifference];
        var plain = Schemas.Splits.SheetOf(splits.Select(Costs));
        if (splits.All(split => split is { CondenserTemperature: null, Size: null }))
        {
            return plain;
        }

        return new(
            plain.Name,
            [.. hasShortcutUnits ? ShortcutHeadings : plain.Headings, $"{ShortcutField.CondenserTemperature} (K)", .. SizeColumns.Headings],
            [.. splits.Select(split => (CellValue[])[.. Costs(split), split.CondenserTemperature, .. SizeColumns.Cells(split.Size)])]);
    }
}
