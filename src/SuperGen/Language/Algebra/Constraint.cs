using System.ComponentModel;

namespace SuperGen;

/// <summary>A comparison, or several joined by <c>&amp;&amp;</c> and <c>||</c> in any nesting.</summary>
public abstract class Constraint
{
    private protected Constraint()
    {
    }

    /// <summary>Both hold. Write it as <c>&amp;&amp;</c>.</summary>
    public static Constraint operator &(Constraint left, Constraint right) => new ConstraintGroup(all: true, [left, right]);

    /// <summary>At least one holds. Write it as <c>||</c>.</summary>
    public static Constraint operator |(Constraint left, Constraint right) => new ConstraintGroup(all: false, [left, right]);

    /// <summary>Never true, so that <c>||</c> keeps both sides.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool operator true(Constraint constraint) => false;

    /// <summary>Never true, so that <c>&amp;&amp;</c> keeps both sides.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool operator false(Constraint constraint) => false;

    /// <summary>All of the constraints hold. With none, it always holds.</summary>
    public static Constraint All(params IEnumerable<Constraint> constraints) => new ConstraintGroup(all: true, [.. constraints]);

    /// <summary>At least one of the constraints holds. With none, it never holds.</summary>
    public static Constraint Any(params IEnumerable<Constraint> constraints) => new ConstraintGroup(all: false, [.. constraints]);
}
