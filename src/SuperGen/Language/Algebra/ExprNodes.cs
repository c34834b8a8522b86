namespace SuperGen;

// Operands may be null. The fault is reported when the expression is walked, where the member's path is known.

internal sealed class ConstantExpr(double value) : Expr
{
    public static readonly ConstantExpr Zero = new(0);

    public double Value { get; } = value;
}

internal abstract class CompoundExpr(long size) : Expr
{
    internal sealed override int Size { get; } = (int)Math.Min(size + 1, int.MaxValue);

    public abstract int Count { get; }

    public abstract (Expr? Part, double Factor) this[int index] { get; }

    protected static long SizeOf(Expr? part) => part?.Size ?? 1;
}

internal sealed class PairExpr(Expr? left, Expr? right, double sign) : CompoundExpr(SizeOf(left) + SizeOf(right))
{
    public override int Count => 2;

    public override (Expr? Part, double Factor) this[int index] => index == 0 ? (left, 1) : (right, sign);
}

internal sealed class ScaledExpr(double factor, Expr? value) : CompoundExpr(SizeOf(value))
{
    public override int Count => 1;

    public override (Expr? Part, double Factor) this[int index] => (value, factor);
}

internal sealed class ListExpr(Expr?[] terms) : CompoundExpr(terms.Sum(SizeOf))
{
    public override int Count => terms.Length;

    public override (Expr? Part, double Factor) this[int index] => (terms[index], 1);
}

internal sealed class BinaryExpr(Proposition decision) : Expr
{
    public Proposition Decision { get; } = decision;
}

internal sealed class TotalCostExpr(Block block) : Expr
{
    public Block Block { get; } = block;
}
