namespace SuperGen.Networks;

/// <summary>
/// Something that is built once, at one size, for all periods. Derive a <c>[Task]</c> or <c>[Equipment]</c> of your own from it
/// to get its size, its capital cost and its line in the report.
/// </summary>
[Block]
public abstract partial class SizedBlock : Block
{
    /// <summary>Makes a block with these sizes and costs.</summary>
    /// <exception cref="ArgumentException">The exponent is not above 0, or the least size is below 0.</exception>
    protected SizedBlock(Sizing sizing)
    {
        Require.That(sizing.Exponent > 0, "The exponent of a cost must be above 0.");
        Require.That(sizing.Least >= 0, "A size cannot be below 0.");
        Sizing = sizing;
        Size = new(sizing.Least, sizing.Most) { Measure = sizing.Measure };
        Curve = sizing is { IsCurved: true, Breakpoints: { } breakpoints } ? new(Size, sizing.CostOfSize, breakpoints) : null;
    }

    /// <summary>Its sizes and costs.</summary>
    public Sizing Sizing { get; }

    /// <summary>Its size; 0 if it is not built.</summary>
    [Variable(IsSize = true)] public Var Size { get; }

    /// <summary>Of all the blocks with the same group, at most one is built.</summary>
    public string? Group { get; init; }

    [Shared] private string[] OnePerGroup => Group is null ? [] : [Group];

    [Block] private Piecewise? Curve { get; }

    [Cost(Capital = true)] private Expr Investment => Sizing.FixedCost + CostOfSize;

    [Nonlinear]
    private Expr CostOfSize => Sizing switch
    {
        { IsCurved: true } => Curve?.Value ?? Sizing.SizeCost * Expr.Pow(Size, Sizing.Exponent),
        { Exponent: 1 } => Sizing.SizeCost * Size,
        _ => Sizing.CostOfSize(Sizing.Least),
    };

    /// <summary>A size that costs nothing may be anywhere up to its limit, so reports show the least that does the work.</summary>
    private protected double SizeIn(Solution design, Series<Var> uses) => Sizing.SizeCost == 0 && design[this]
        ? Math.Max(Sizing.Least, uses.Values.Max(use => design[use]))
        : design[Size];
}
