namespace SuperGen.Generators.Lowering.Code;

/// <summary>
/// The number that the terms of an expression are multiplied by. Factors multiply from the outside in, as the plain path's
/// do, so both round alike. Only the sign is moved, which is exact.
/// </summary>
/// <param name="Alone">Its size as an argument, or null for 1.</param>
/// <param name="Operand">Its size as a <see cref="double"/> that can stand before <c>*</c> and after <c>-</c>.</param>
/// <param name="IsSettled">Whether it is a constant or a variable that stays as it is, and so can be written many times.</param>
/// <param name="IsNegative">Whether it has a minus sign.</param>
internal sealed record Factor(string? Alone, string? Operand, bool IsSettled, bool IsNegative = false)
{
    public static readonly Factor One = new(null, null, IsSettled: true);

    public Factor Negated => this with { IsNegative = !IsNegative };

    public bool IsUnit => Alone is null;

    public static Factor Variable(string name) => new(name, name, IsSettled: true);

    /// <param name="number">A single number, with no sign.</param>
    public Factor Times(Factor number) =>
        IsUnit ? number with { IsNegative = IsNegative } : new($"{Operand} * {number.Operand}", $"{Operand} * {number.Operand}", IsSettled: false, IsNegative);

    /// <param name="number">A single number, with no sign.</param>
    public Factor Over(Factor number) => Times(new($"1.0 / {number.Operand}", $"(1.0 / {number.Operand})", IsSettled: false));

    public override string ToString() => IsNegative ? $"-{Operand ?? "1"}" : Alone ?? "1";
}
