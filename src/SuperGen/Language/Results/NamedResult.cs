namespace SuperGen;

/// <summary>An item of a <c>[Result]</c> member whose name comes from data. The name takes the member's place in its path.</summary>
/// <param name="name">Its name.</param>
/// <param name="value">Its value.</param>
/// <param name="measure">Its unit of measure, where that is not the attribute's.</param>
public sealed class NamedResult(string name, Expr value, string? measure = null)
{
    /// <summary>Its name.</summary>
    public string Name { get; } = name;

    /// <summary>Its value.</summary>
    public Expr Value { get; } = value;

    /// <summary>Its unit of measure, where that is not the attribute's.</summary>
    public string? Measure { get; } = measure;
}
