namespace SuperGen.Distillation;

/// <summary>A split that a column can do, at costs that replace the split's own.</summary>
/// <param name="Split">The split.</param>
/// <param name="Column">The column's name.</param>
/// <param name="FixedCost">What the split costs in this column whatever its feed.</param>
/// <param name="VariableCost">Its cost in this column for each unit of feed.</param>
public sealed record ColumnOption(Split Split, string Column, double FixedCost, double VariableCost);
