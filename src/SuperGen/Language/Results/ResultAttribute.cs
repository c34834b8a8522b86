namespace SuperGen;

/// <summary>
/// Gives <see cref="Expr"/>s or <see cref="NamedResult"/>s to show with each design, such as emissions. A result adds
/// nothing to the MILP. It is 0 while its block is off.
/// </summary>
[AttributeUsage(Targets.Member)]
public sealed class ResultAttribute : Attribute
{
    /// <summary>A result with no unit of measure.</summary>
    public ResultAttribute()
    {
    }

    /// <summary>A result with a unit of measure, such as "t/yr".</summary>
    public ResultAttribute(string measure) => Measure = measure;

    /// <summary>The unit of measure. It is only a label.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1019", Justification = "Other attributes take it by name.")]
    public string? Measure { get; set; }
}
