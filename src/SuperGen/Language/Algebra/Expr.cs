using System.ComponentModel;

namespace SuperGen;

/// <summary>An immutable expression in a model's variables.</summary>
public abstract partial class Expr
{
    private protected Expr()
    {
    }

    /// <summary>How many nodes a walk of the expression visits; shared parts count each time.</summary>
    internal virtual int Size => 1;

    /// <summary>A constant.</summary>
    public static implicit operator Expr(double value) => new ConstantExpr(value);

    /// <summary>The sum.</summary>
    public static Expr operator +(Expr left, Expr right) => new PairExpr(left, right, 1);

    /// <summary>The difference.</summary>
    public static Expr operator -(Expr left, Expr right) => new PairExpr(left, right, -1);

    /// <summary>The expression itself.</summary>
    public static Expr operator +(Expr value) => value;

    /// <summary>The negation.</summary>
    public static Expr operator -(Expr value) => new ScaledExpr(-1, value);

    /// <summary>A multiple.</summary>
    public static Expr operator *(double factor, Expr value) => new ScaledExpr(factor, value);

    /// <summary>A multiple.</summary>
    public static Expr operator *(Expr value, double factor) => new ScaledExpr(factor, value);

    /// <summary>A fraction.</summary>
    public static Expr operator /(Expr value, double divisor) => new ScaledExpr(1.0 / divisor, value);

    /// <summary>The product. Unless one side is a number, it needs <see cref="NonlinearAttribute"/>.</summary>
    public static Expr operator *(Expr left, Expr right) =>
        left is ConstantExpr first ? first.Value * right
        : right is ConstantExpr second ? second.Value * left
        : new FunctionExpr(Function.Product, [left, right]);

    /// <summary>The quotient. Unless the divisor is a number, it needs <see cref="NonlinearAttribute"/>.</summary>
    public static Expr operator /(Expr left, Expr right) =>
        right is ConstantExpr divisor ? left / divisor.Value : new FunctionExpr(Function.Quotient, [left, right]);

    /// <summary>The constraint that the left side is at most the right.</summary>
    public static Constraint operator <=(Expr left, Expr right) => new Comparison(left, Relation.AtMost, right);

    /// <summary>The constraint that the left side is at least the right.</summary>
    public static Constraint operator >=(Expr left, Expr right) => new Comparison(left, Relation.AtLeast, right);

    /// <summary>The constraint that both sides are equal.</summary>
    public static Constraint operator ==(Expr left, Expr right) => new Comparison(left, Relation.Equal, right);

    /// <summary>Not a constraint that a MILP can hold. It exists so that SuperGen can explain that.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Constraint operator !=(Expr left, Expr right) => new StrictComparison("!=");

    /// <summary>Not a constraint that a MILP can hold. It exists so that SuperGen can explain that.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Constraint operator <(Expr left, Expr right) => new StrictComparison("<");

    /// <summary>Not a constraint that a MILP can hold. It exists so that SuperGen can explain that.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Constraint operator >(Expr left, Expr right) => new StrictComparison(">");

    /// <summary>The sum of any number of expressions, in linear time.</summary>
    public static Expr Sum(params IEnumerable<Expr> terms) => new ListExpr([.. terms]);

    /// <summary>Whether both are the same object. <c>==</c> makes a constraint instead.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();
}
