namespace SuperGen
{
    /// <summary>Sums of expressions, in linear time.</summary>
    public static class ExprSums
    {
        /// <summary>The sum of the expressions.</summary>
        public static Expr Sum(this IEnumerable<Expr> terms) => Expr.Sum(terms);

        /// <summary>The sum of one expression for each item.</summary>
        public static Expr Sum<TItem, TExpr>(this IEnumerable<TItem> items, Func<TItem, TExpr> term)
            where TExpr : Expr => Expr.Sum(items.Select(term));
    }
}

// A number converts to Expr. In the SuperGen namespace, the overload below would therefore capture
// `boxes.Sum(b => b.Length)` wherever that namespace is nearer than System.Linq. Beside LINQ's own, it loses to them.
namespace System.Linq
{
    /// <summary>Sums of terms that only convert to expressions.</summary>
    public static class SuperGenSums
    {
        /// <summary>The sum of one expression for each item, as in <c>items.Sum(i => i.Used ? i.Flow : 0)</c>.</summary>
        public static SuperGen.Expr Sum<TItem>(this IEnumerable<TItem> items, Func<TItem, SuperGen.Expr> term) =>
            SuperGen.Expr.Sum(items.Select(term));
    }
}
