namespace SuperGen.Reports;

/// <summary>The trade-off between two objectives.</summary>
/// <typeparam name="TModel">The model's class.</typeparam>
public sealed class ParetoFront<TModel>
    where TModel : Model
{
    internal ParetoFront(IReadOnlyList<ParetoPoint<TModel>> points, SolveStatus status, string? reason, bool isComplete) =>
        (Points, Status, Reason, IsComplete) = (points, status, reason, isComplete);

    /// <summary>The points, from the least first objective to the least second one. Each is proved to be on the front.</summary>
    public IReadOnlyList<ParetoPoint<TModel>> Points { get; }

    /// <summary>Optimal, unless a solve that ended otherwise cut the search short: then infeasible, unbounded, stopped or failed.</summary>
    public SolveStatus Status { get; }

    /// <summary>Why the search failed or stopped, or null.</summary>
    public string? Reason { get; }

    /// <summary>
    /// Whether the front has no other point, to within 1/10,000 of the second objective's range or 1/100,000 of its size.
    /// </summary>
    public bool IsComplete { get; }
}
