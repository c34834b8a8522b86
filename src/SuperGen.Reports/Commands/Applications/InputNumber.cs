namespace SuperGen.Reports;

/// <summary>A number of the input, which a sweep can vary.</summary>
/// <param name="name">Its one spelling, such as <c>units.Mill.fixed_cost</c>. It heads a column of the results.</param>
/// <param name="value">Its value in the input; null for an empty cell.</param>
public sealed class InputNumber(string name, double? value)
{
    /// <summary>Its one spelling.</summary>
    public string Name => name;

    /// <summary>Its value in the input; null for an empty cell.</summary>
    public double? Value => value;

    /// <summary>Its unit of measure, for the titles of axes.</summary>
    public string? Measure { get; init; }

    /// <summary>Why varying it may be a mistake, such as that it has no effect under these options.</summary>
    public string? Warning { get; init; }
}
