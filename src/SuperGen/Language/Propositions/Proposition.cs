using System.ComponentModel;

namespace SuperGen;

/// <summary>A statement about which blocks are on and which Booleans are true. Read its value with <c>solution[p]</c>.</summary>
public abstract class Proposition
{
    private protected Proposition()
    {
    }

    /// <summary>The negation.</summary>
    public static Proposition operator !(Proposition value) => new Negation(value);

    /// <summary>Both are true. Write it as <c>&amp;&amp;</c>.</summary>
    public static Proposition operator &(Proposition left, Proposition right) => new Junction(all: true, [left, right]);

    /// <summary>At least one is true. Write it as <c>||</c>.</summary>
    public static Proposition operator |(Proposition left, Proposition right) => new Junction(all: false, [left, right]);

    /// <summary>Exactly one of the two is true. For more than two, use <see cref="Logic.Exactly"/>.</summary>
    public static Proposition operator ^(Proposition left, Proposition right) => new Difference(left, right);

    /// <summary>Never true, so that <c>||</c> keeps both sides.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool operator true(Proposition value) => false;

    /// <summary>Never true, so that <c>&amp;&amp;</c> keeps both sides.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static bool operator false(Proposition value) => false;

    /// <summary>When this is true, so is the other.</summary>
    public Proposition Implies(Proposition consequence) => !this | consequence;

    /// <summary>When this is true, the constraint holds.</summary>
    public Constraint Implies(Constraint consequence) => new Implication(this, consequence);

    /// <summary>Both are true, or both are false.</summary>
    public Proposition Iff(Proposition other) => !(this ^ other);
}
