using System.Text.RegularExpressions;
using SuperGen.Tables;
using static SuperGen.Distillation.Quantities;

namespace SuperGen.Distillation;

/// <summary>Takes temperatures from a table, in kelvin. A heading may name another scale.</summary>
internal static partial class Temperatures
{
    public const double ZeroCelsius = 273.15;

    /// <summary>Colder than this, a number is more likely in Celsius than a refrigerant's temperature.</summary>
    public const double ColdestLikely = 150;

    private const double DegreesPerKelvin = 1.8;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Celsius, Fahrenheit or Rankine, where a heading names that scale, and not kelvin too.</summary>
    public static string? ScaleOf(this InputTable table, InputColumn column) => table.HeadingOf(column) switch
    {
        var heading when Kelvin().IsMatch(heading) => null,
        var heading when Celsius().IsMatch(heading) => nameof(Celsius),
        var heading when Fahrenheit().IsMatch(heading) => nameof(Fahrenheit),
        var heading when Rankine().IsMatch(heading) => nameof(Rankine),
        _ => null,
    };

    public static double? TemperatureDifference(this InputTable table, InputRow row)
    {
        var column = Field.TemperatureDifference;
        var (difference, scale) = (table.NotNegative(row, column), table.ScaleOf(column));
        if (difference is not { } given || scale is null or nameof(Celsius))
        {
            return difference;
        }

        var inKelvin = Show(Math.Round(given / DegreesPerKelvin, 9));
        table.Warn(row, column, $"The heading says {scale}, so a difference of {Show(given)} is read as {inKelvin} kelvin.");
        return given / DegreesPerKelvin;
    }

    /// <summary>Under a heading that names no scale, a number below <paramref name="leastLikely"/> gets a warning.</summary>
    public static double? Temperature(this InputTable table, InputRow row, InputColumn column, double leastLikely)
    {
        if (table.Number(row, column) is not { } given)
        {
            return null;
        }

        var scale = table.ScaleOf(column);
        var converted = Math.Round(ToKelvin(given, scale), 9);
        var (shown, inKelvin) = (Show(given), Show(converted));
        if ((scale is null ? given : converted) <= 0)
        {
            var example = converted > 0 ? $": {shown} Celsius is {inKelvin}" : "";
            table.Error(row, column, $"{shown} is not above absolute zero. Give the temperature in kelvin{example}.");
            return null;
        }

        if (scale is not null)
        {
            table.Warn(row, column, $"The heading says {scale}, so {shown} is read as {inKelvin} kelvin.");
            return converted;
        }

        if (given < leastLikely)
        {
            table.Warn(row, column, $"{shown} looks like Celsius, but is read as kelvin. If it is Celsius, write {inKelvin}.");
        }

        return given;
    }

    private static double ToKelvin(double degrees, string? scale) => scale switch
    {
        nameof(Rankine) => degrees / DegreesPerKelvin,
        nameof(Fahrenheit) => (degrees - 32) / DegreesPerKelvin + ZeroCelsius,
        _ => degrees + ZeroCelsius,
    };

    [GeneratedRegex(@"kelvin|(?<![a-z])k(?![a-z])", AnyCase)]
    private static partial Regex Kelvin();

    [GeneratedRegex(@"℃|celsius|centigrade|(?<![a-z])(deg(rees?)?|[oº])?c(?![a-z])", AnyCase)]
    private static partial Regex Celsius();

    [GeneratedRegex(@"℉|fahrenheit|(?<![a-z])(deg(rees?)?|[oº])?f(?![a-z])", AnyCase)]
    private static partial Regex Fahrenheit();

    [GeneratedRegex(@"rankine|(?<![a-z])(deg(rees?)?|[oº])?ra?(?![a-z])", AnyCase)]
    private static partial Regex Rankine();
}
