namespace SuperGen.Solving;

/// <summary>What a solver says of its own run. It is evidence: only a check turns it into a <see cref="SolveStatus"/>.</summary>
internal enum ClaimStatus
{
    Optimal,

    /// <summary>It may mean unbounded.</summary>
    Infeasible,
    Unbounded,
    Feasible,
    Stopped,
    Failed,
}

/// <summary>What a solver claims, before any check.</summary>
internal sealed record Claim(ClaimStatus Status, double[]? Columns = null, double Cost = double.NaN, double Bound = double.NegativeInfinity)
{
    public string? Reason { get; init; }

    public double[]? Duals { get; init; }
}
