using System.Globalization;
using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Takes checked quantities from a table. One that is not usable is reported, and comes back as null or 0.</summary>
internal static class Quantities
{
    public static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A calculated number, to four digits.</summary>
    public static string Brief(double value) =>
        Show(double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    public static double? Positive(this InputTable table, InputRow row, InputColumn column)
    {
        var value = table.NotNegative(row, column, "above zero");
        if (value == 0)
        {
            table.Error(row, column, "It is zero. Write a number above zero.");
            return null;
        }

        return value;
    }

    public static double Amount(this InputTable table, InputRow row, InputColumn column) => table.NotNegative(row, column) ?? 0;

    public static double Flow(this InputTable table, InputRow row)
    {
        var flow = table.NotNegative(row, Field.Flow, "above zero");
        if (flow == 0)
        {
            table.Error(row, Field.Flow, "The flow is zero. Give a flow above zero, or remove the component and its splits.");
        }

        return flow ?? 0;
    }

    public static double? NotNegative(this InputTable table, InputRow row, InputColumn column, string range = "of zero or more")
    {
        var value = table.Number(row, column);
        if (value < 0)
        {
            table.Error(row, column, $"{Show(value.Value)} is negative. Write a number {range}.");
            return null;
        }

        return value;
    }
}
