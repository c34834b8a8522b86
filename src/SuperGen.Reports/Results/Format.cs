using System.Globalization;

namespace SuperGen.Reports.Results;

/// <summary>Numbers and names as people read them, the same in every culture.</summary>
internal static class Format
{
    /// <summary>Below this a solver's value is rounding noise.</summary>
    public const double Noise = 1e-9;

    private const int SignificantDigits = 7;

    /// <summary>Seven significant digits, or all those before the point.</summary>
    public static string Number(double value) => Digits(value, SignificantDigits);

    /// <summary>Four significant digits, for a drawing.</summary>
    public static string Brief(double value) => Digits(value, 4);

    public static string Count(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Count(int value, string noun) => $"{Count(value)} {noun}{(value == 1 ? "" : "s")}";

    public static string Percent(double fraction) =>
        double.IsFinite(fraction) ? $"{(Math.Round(100 * fraction, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture)}%" : "-";

    public static string Status(SolveStatus status) => status.ToString().ToLowerInvariant();

    /// <summary>Without the characters that would steer a terminal or break XML.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.Value switch
    {
        '\t' or '\n' or '\r' => " ",
        < 0x20 or (>= 0x7F and < 0xA0) or 0xFFFE or 0xFFFF => "\uFFFD",
        _ => rune.ToString(),
    }));

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : $"{text[..(length > 1 && char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)]}…";

    public static int DecimalsFor(double size, int significant = SignificantDigits) => Math.Max(0, significant - 1 - (int)Math.Floor(Math.Log10(size)));

    private static string Digits(double value, int significant)
    {
        var size = Math.Abs(value);
        if (!double.IsFinite(value))
            return "-";
        if (size < Noise)
            return "0";
        if (size is < 1e-4 or >= 1e15)
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        return value.ToString($"0.{new string('#', DecimalsFor(size, significant))}", CultureInfo.InvariantCulture);
    }
}
