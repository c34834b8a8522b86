using System.Globalization;
using SuperGen.Reports.Commands;
using static System.Globalization.CultureInfo;

namespace SuperGen.Reports.Studies.Cases;

/// <summary>A parameter and its values.</summary>
internal sealed record Variation(string Name, IReadOnlyList<double> Values)
{
    /// <summary>Reads <c>NAME=100,150</c> or <c>NAME=from:to:count</c>.</summary>
    public static Variation Parse(string text)
    {
        var equals = text.LastIndexOf('=');
        if (equals < 1)
        {
            throw Mistake("Write TABLE.ROW.COLUMN=VALUES, as in utilities.steam.price=10:60:26.");
        }

        var values = text[(equals + 1)..];
        return new(text[..equals].Trim(), values.Split(':') switch
        {
            [var list] => [.. list.Split(',').Select(Number)],
            [var from, var to, var count] => Range(Number(from), Number(to), count),
            _ => throw Mistake("A range is from:to:count, as in 10:60:26."),
        });

        double Number(string item) =>
            double.TryParse(item, NumberStyles.Float, InvariantCulture, out var value) && double.IsFinite(value) ? value
            : string.IsNullOrWhiteSpace(item) ? throw Mistake("A value is missing. Write a list (100,150) or a range (from:to:count).")
            : throw Mistake($"'{item.Trim()}' is not a number. Write a list (100,150) or a range (from:to:count), with a point for decimals.");

        double[] Range(double from, double to, string item) =>
            int.TryParse(item, NumberStyles.Integer, InvariantCulture, out var count) && count >= (from == to ? 1 : 2) && count <= CaseTable.MostCases
                ? [.. Enumerable.Range(0, count).Select(index => index == 0 ? from : index == count - 1 ? to : Between(from, to, index, count - 1))]
                : throw Mistake(string.Create(
                    InvariantCulture, $"The last part of from:to:count is the number of values, from 2 to {CaseTable.MostCases:N0}, not '{item.Trim()}'."));

        BadInputException Mistake(string message) => new($"--vary {text}: {message}");
    }

    // Decimal arithmetic, where the numbers fit it, gives 0.3 and 0 rather than 0.30000000000000004 and 1e-17.
    private static double Between(double from, double to, int step, int steps)
    {
        IFormattable value = Math.Max(Math.Abs(from), Math.Abs(to)) is > 1e-9 and < 1e18
            ? ((decimal)from * (steps - step) + (decimal)to * step) / steps
            : from / steps * (steps - step) + to / steps * step;
        return double.Parse(value.ToString("G15", InvariantCulture), InvariantCulture);
    }
}
