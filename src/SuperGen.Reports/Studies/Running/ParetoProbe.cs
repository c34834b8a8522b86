namespace SuperGen.Reports.Studies.Running;

/// <summary>
/// Finds one point of a Pareto front: it minimizes one objective, then the other among the designs that tie,
/// so that the point is not beaten by one that is as good in the first and better in the second.
/// </summary>
internal sealed class ParetoProbe<TModel>(Func<TModel> make, Func<TModel, Expr> first, Func<TModel, Expr> second, SolveOptions options)
    where TModel : Model
{
    // Room for rounding, so that the design just found meets a limit set at its own value.
    private const double Slack = 1e-9;

    // A second solve that gains less has only spent that room.
    private const double LeastGain = 1e-6;

    public Finding LeastFirst(double? secondLimit, CancellationToken stop) =>
        Find(first, second, model => secondLimit is { } limit ? second(model) <= limit : null, stop);

    public Finding LeastSecond(CancellationToken stop) => Find(second, first, _ => null, stop);

    private Finding Find(Func<TModel, Expr> leading, Func<TModel, Expr> following, Func<TModel, Constraint?> limit, CancellationToken stop)
    {
        var model = make();
        var (lead, follow, subject) = (leading(model), following(model), limit(model));
        var best = model.Solve(options with { Objective = lead, Subject = subject }, cancellationToken: stop);
        if (best.Status != SolveStatus.Optimal)
        {
            return Finding.Ended(best);
        }

        var ties = lead <= best[lead] + Slack * Math.Abs(best[lead]);
        var tied = model.Solve(options with { Objective = follow, Subject = subject is null ? ties : subject && ties }, cancellationToken: stop);
        if (tied.Status == SolveStatus.Optimal && best[follow] - tied[follow] > LeastGain * Math.Abs(best[follow]))
        {
            best = tied;
        }
        else if (tied.Status is not (SolveStatus.Optimal or SolveStatus.Infeasible))
        {
            // Infeasible here means that the ties are too thin for the solver's tolerance, which leaves the first design.
            return Finding.Ended(tied);
        }

        return new(new(best[first(model)], best[second(model)], model, best), SolveStatus.Optimal, null);
    }

    /// <summary>A point, or the status and reason of the solve that gave none.</summary>
    public sealed record Finding(ParetoPoint<TModel>? Point, SolveStatus Status, string? Reason)
    {
        public static Finding Cancelled { get; } = new(null, SolveStatus.Stopped, "The study was cancelled.");

        public static Finding Ended(Solution solution) => solution.Status == SolveStatus.Feasible
            ? new(null, SolveStatus.Stopped, solution.Reason ?? "A solve stopped before it had proved its design best.")
            : new(null, solution.Status, solution.Reason);
    }
}
