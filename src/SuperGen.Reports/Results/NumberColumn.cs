using System.Globalization;

namespace SuperGen.Reports.Results;

/// <summary>A cell's text, and the digits whose room it leaves empty after it.</summary>
internal readonly record struct Cell(string Text, string Padding = "");

/// <summary>Lines up the decimal points of numbers that <see cref="Format.Number"/> wrote, and separates their thousands.</summary>
internal static class NumberColumn
{
    private const int FewestDigitsKept = 3;

    public static Cell[] LineUp(string[] texts, bool sameDecimals) =>
        [.. WithDecimals(texts, sameDecimals).Select(cell => cell with { Text = Format.WithSeparators(cell.Text) })];

    /// <summary>Gives all the same count of decimals, unless that would rob a small number of its digits.</summary>
    private static Cell[] WithDecimals(string[] texts, bool sameDecimals)
    {
        var numbers = texts
            .Select(text => ValueOf(text) is { } value ? (Size: Math.Abs(value), Decimals: DecimalsOf(text)) : default).ToArray();
        var most = numbers.Select(number => number.Decimals).DefaultIfEmpty().Max();
        var common = numbers.Where(number => number.Size > 0).Select(number => Format.DecimalsFor((double)number.Size)).Append(most).Min();
        if (sameDecimals && numbers.All(number => number.Decimals <= common || CanRound((double)number.Size, number.Decimals, common)))
            return [.. texts.Select(text => new Cell(ValueOf(text)?.ToString($"F{Format.Count(common)}", CultureInfo.InvariantCulture) ?? text))];

        return [.. texts.Select(text => ValueOf(text) is null || DecimalsOf(text) == most
            ? new Cell(text)
            : new Cell(text, (DecimalsOf(text) == 0 ? "." : "") + new string('0', most - DecimalsOf(text))))];
    }

    /// <summary>A number that was written with more digits than usual is meant to be exact.</summary>
    private static bool CanRound(double size, int decimals, int fewer) =>
        decimals <= Format.DecimalsFor(size) && Format.DecimalsFor(size, FewestDigitsKept) <= fewer;

    private static decimal? ValueOf(string text) =>
        !text.StartsWith('+') && decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    private static int DecimalsOf(string text) =>
        text.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point ? text.Length - point - 1 : 0;
}
