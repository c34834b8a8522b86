namespace SuperGen;

/// <summary>Propositions about any number of others.</summary>
public static class Logic
{
    /// <summary>Always true.</summary>
    public static Proposition True { get; } = new Truth(true);

    /// <summary>Never true.</summary>
    public static Proposition False { get; } = new Truth(false);

    /// <summary>All are true.</summary>
    public static Proposition All(params IEnumerable<Proposition> propositions) => new Junction(all: true, [.. propositions]);

    /// <summary>At least one is true.</summary>
    public static Proposition Any(params IEnumerable<Proposition> propositions) => new Junction(all: false, [.. propositions]);

    /// <summary>Exactly <paramref name="n"/> are true.</summary>
    public static Proposition Exactly(int n, params IEnumerable<Proposition> propositions) => new Cardinality(n, n, [.. propositions]);

    /// <summary>At most <paramref name="n"/> are true.</summary>
    public static Proposition AtMost(int n, params IEnumerable<Proposition> propositions) => new Cardinality(0, n, [.. propositions]);

    /// <summary>At least <paramref name="n"/> are true.</summary>
    public static Proposition AtLeast(int n, params IEnumerable<Proposition> propositions) =>
        new Cardinality(n, int.MaxValue, [.. propositions]);
}
