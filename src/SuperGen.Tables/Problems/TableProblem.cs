using System.Globalization;

namespace SuperGen.Tables;

/// <summary>A mistake, or a reason for a warning, at one place in the input.</summary>
/// <param name="File">The file, followed by the sheet for a workbook; for data given in code, the table's name. Empty for a mistake in no
/// table.</param>
/// <param name="Row">The row as a spreadsheet or an editor numbers it, or null for the whole file.</param>
/// <param name="Column">The column's heading, or null for the whole row.</param>
/// <param name="Message">What is wrong, and what to do.</param>
public sealed record TableProblem(string File, int? Row, string? Column, string Message)
{
    /// <summary>The place and the message, on one line.</summary>
    public override string ToString()
    {
        var row = Row is null ? "" : string.Create(CultureInfo.InvariantCulture, $", row {Row}");
        var column = Column is null ? "" : $", column {Column}";
        return string.Concat(
            (File.Length > 0 ? $"{File}{row}{column}: {Message}" : Message).Select(letter => char.IsControl(letter) ? ' ' : letter));
    }
}
