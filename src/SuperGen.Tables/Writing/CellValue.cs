namespace SuperGen.Tables;

/// <summary>What a cell is to hold: text, a number, yes or no, or nothing. Each of them converts to it.</summary>
public readonly struct CellValue
{
    private CellValue(string? text, double? number, bool? isYes) => (Text, Number, IsYes) = (text, number, isYes);

    internal string? Text { get; }

    internal double? Number { get; }

    internal bool? IsYes { get; }

    /// <summary>Text, which stays text whatever it looks like.</summary>
    public static implicit operator CellValue(string? text) => new(text, null, null);

    /// <summary>A number.</summary>
    public static implicit operator CellValue(double number) => new(null, number, null);

    /// <summary>A number, or an empty cell.</summary>
    public static implicit operator CellValue(double? number) => new(null, number, null);

    /// <summary>Yes or no.</summary>
    public static implicit operator CellValue(bool isYes) => new(null, null, isYes);

    /// <summary>The cell as plain text. A number has all its digits, and a decimal point.</summary>
    public override string ToString() => this switch
    {
        { Number: { } number } => NumberText.Format(number + 0.0),
        { IsYes: { } isYes } => isYes ? "true" : "false",
        _ => Text ?? "",
    };
}
