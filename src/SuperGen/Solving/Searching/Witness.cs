using SuperGen.Matrix;
using SuperGen.Reformulating;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>Gets solvers' claims on one formulation, offers their decisions for checking, and strikes out what is refuted.</summary>
internal sealed class Witness(Search search, Formulation formulation, Incumbent best)
{
    // The solver's own gap is a little narrower, which leaves room for its tolerances.
    private const double GapShare = 0.9;

    private readonly SolverSettings chosen = new(
        search.Options.Solver, GapShare * search.Options.Gap, search.Options.TuneSolver ? Effort.Quick : Effort.Untuned)
    {
        Threads = search.Options.Threads,
    };

    private SolverSettings Other => new(chosen.Solver == Solver.Scip ? Solver.Highs : Solver.Scip, chosen.Gap, chosen.Effort);

    /// <summary>Only looks for a design.</summary>
    public void Try(SafeRelaxation relaxation, double gap) => Hear(relaxation, chosen with { Gap = Math.Max(gap, chosen.Gap) }, false, reports: false);

    /// <summary>A claim that no checked design refutes. One that is in doubt stands only if a second solver makes it too.</summary>
    /// <param name="relaxation">What the solver sees.</param>
    /// <param name="holdsBest">Whether the best design so far, or one as good, is among its designs.</param>
    public Claim Ask(SafeRelaxation relaxation, bool holdsBest)
    {
        var first = Hear(relaxation, chosen, holdsBest, reports: true);
        if (best.IsUnbounded || !IsInDoubt(first, relaxation))
            return first;
        var second = Hear(relaxation, Other, holdsBest, reports: false);
        return (first.Status, second.Status) switch
        {
            (ClaimStatus.Failed, ClaimStatus.Infeasible) when relaxation.IsWide => first,
            (ClaimStatus.Optimal, ClaimStatus.Infeasible) => new(ClaimStatus.Failed, first.Columns),
            _ => second,
        };
    }

    /// <summary>CBC's presolve has called feasible models infeasible and worse designs optimal, even in ordinary numbers.</summary>
    private bool IsInDoubt(Claim claim, SafeRelaxation relaxation) => claim.Status switch
    {
        ClaimStatus.Failed => true,
        ClaimStatus.Infeasible => relaxation.IsWide || chosen.Solver == Solver.Cbc,
        ClaimStatus.Optimal => chosen.Solver == Solver.Cbc,
        _ => false,
    };

    private Claim Hear(SafeRelaxation relaxation, SolverSettings settings, bool holdsBest, bool reports)
    {
        var claim = Solve(relaxation, settings, reports);
        Design? design = null;
        if (claim.Columns is { } columns)
            design = best.Offer(formulation.VariablesFrom(columns), claim.Cost).Design;
        if (claim.Status == ClaimStatus.Unbounded && design is not null)
            best.TryToRunAway(design);

        var bound = claim.Status == ClaimStatus.Infeasible ? double.PositiveInfinity : claim.Bound;
        if (!best.Refutes(holdsBest ? best.Design : design, bound))
            return claim;
        return claim.Status == ClaimStatus.Feasible ? claim with { Bound = double.NegativeInfinity } : new(ClaimStatus.Failed, claim.Columns);
    }

    private Claim Solve(SafeRelaxation relaxation, SolverSettings settings, bool reports)
    {
        var (scaled, clock) = (new ScaledMilp(relaxation.Matrix, relaxation.ColumnSizes, relaxation.CostSize), search.Clock);
        var start = best.Design is { } design ? scaled.InSolverUnits(formulation.ColumnsFrom(design.Values)) : null;
        clock.CostUnit = reports && relaxation.IsClose ? scaled.CostUnit : double.NaN;
        var claim = Backend.Decide(scaled.Matrix, settings, clock, start);
        clock.CostUnit = 1;
        return claim with
        {
            Columns = claim.Columns is null ? null : Whole(scaled.InUsersUnits(claim.Columns), relaxation.Matrix),
            Cost = claim.Cost * scaled.CostUnit,
            Bound = claim.Bound * scaled.CostUnit,
        };
    }

    private static double[] Whole(double[] columns, SparseMilp matrix) =>
        [.. columns.Select((value, column) => matrix.Columns[column].IsInteger ? Math.Round(value) : value)];
}
