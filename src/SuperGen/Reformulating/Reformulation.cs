namespace SuperGen;

/// <summary>How disjunctions become rows.</summary>
public enum Reformulation
{
    /// <summary>The convex hull of each disjunction: the tightest relaxation.</summary>
    Hull,

    /// <summary>Big-M, with the smallest M for each row that the derived bounds give: the fewest rows and columns.</summary>
    BigM,
}
