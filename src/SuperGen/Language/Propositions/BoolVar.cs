namespace SuperGen;

/// <summary>A decision that is true or false. It is false while the block that holds it is off.</summary>
public sealed class BoolVar : Proposition
{
    /// <summary>1 when true, and 0 when false.</summary>
    public Expr Binary => field ??= new BinaryExpr(this);

    /// <inheritdoc cref="Var.IndexHint"/>
    internal int IndexHint { get; set; } = -1;
}
