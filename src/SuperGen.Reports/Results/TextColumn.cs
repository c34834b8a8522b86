namespace SuperGen.Reports.Results;

/// <summary>A column of a <see cref="TextTable"/>. A plain string converts to a column of text.</summary>
public sealed class TextColumn
{
    internal TextColumn(string heading, bool isNumber = false) => (Heading, IsNumber) = (heading, isNumber);

    /// <summary>The text above it.</summary>
    public string Heading { get; }

    /// <summary>Whether it holds numbers.</summary>
    public bool IsNumber { get; }

    /// <summary>Whether all its numbers are in one measure, even in a table that mixes quantities.</summary>
    internal bool IsUniform { get; private init; }

    /// <summary>A column of text.</summary>
    public static implicit operator TextColumn(string heading) => new(heading);

    /// <summary>A column of numbers: set to the right, with thousands separators and their points in line, and never wrapped.</summary>
    public static TextColumn Number(string heading) => new(heading, isNumber: true);

    internal static TextColumn Money(string heading) => new(heading, isNumber: true) { IsUniform = true };
}
