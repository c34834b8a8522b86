namespace SuperGen.Solving;

internal enum FindingKind
{
    /// <summary>The case holds no design that is worth more than the best one.</summary>
    Settled,

    /// <summary>The case must be split, or written anew.</summary>
    Open,

    /// <summary>The clock ran out.</summary>
    Stopped,

    /// <summary>Nothing is left to try.</summary>
    Failed,
}

/// <summary>What an <see cref="Examination"/> found, and a cost that no design of its case is below.</summary>
internal sealed record Finding(FindingKind Kind, double Bound = double.NegativeInfinity)
{
    /// <summary>Where to split the case: a whole-numbered variable is at most this value, or more.</summary>
    public (int Variable, double Value)? Suspect { get; init; }

    public string? Reason { get; init; }
}
