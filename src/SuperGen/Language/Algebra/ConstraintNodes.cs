namespace SuperGen;

internal enum Relation : byte
{
    AtMost,
    AtLeast,
    Equal,
}

internal sealed class Comparison(Expr? left, Relation relation, Expr? right) : Constraint
{
    public Expr? Left { get; } = left;

    public Relation Relation { get; } = relation;

    public Expr? Right { get; } = right;
}

internal sealed class StrictComparison(string symbol) : Constraint
{
    public string Symbol { get; } = symbol;
}

internal sealed class ConstraintGroup(bool all, Constraint?[] parts) : Constraint
{
    public bool NeedsAll { get; } = all;

    public Constraint?[] Parts { get; } = parts;
}

internal sealed class Implication(Proposition condition, Constraint? consequence) : Constraint
{
    public Proposition Condition { get; } = condition;

    public Constraint? Consequence { get; } = consequence;
}
