namespace SuperGen.Reports.Results;

/// <summary>A cell of a <see cref="TextTable"/>. Strings and numbers convert to it, and null to an empty cell.</summary>
public sealed class TextCell
{
    private TextCell(string text, double? value) => (Text, Value) = (text, value);

    /// <summary>The text, or the number as <see cref="Format.Number"/> writes it.</summary>
    public string Text { get; }

    /// <summary>The number with all its digits, which a workbook keeps; null for text.</summary>
    public double? Value { get; }

    /// <summary>A cell of text.</summary>
    public static implicit operator TextCell(string? text) => new(text ?? "", null);

    /// <summary>A cell with a number.</summary>
    public static implicit operator TextCell(double? value) => new(value is { } number ? Format.Number(number) : "", value);

    /// <summary>A number that is shown with few digits, so that a wide table fits.</summary>
    internal static TextCell Brief(double? value) => new(value is { } number ? Format.Brief(number) : "", value);

    /// <summary>A number with no more decimals than a larger one beside it has, unless none of it would be left.</summary>
    internal static TextCell Beside(double part, double whole)
    {
        var rounded = Math.Abs(whole) >= 1 ? Math.Round(part, Format.DecimalsFor(Math.Abs(whole))) : 0;
        return new(Format.Number(rounded == 0 ? part : rounded), part);
    }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
