using SuperGen.Matrix;
using SuperGen.Reformulating;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>
/// Has a solver bound one MILP and propose decisions for it. The solver sees only a <see cref="SafeRelaxation"/>. Each design
/// that comes of it gives truer sizes and tighter bounds for another attempt.
/// </summary>
internal sealed class Examination(Search search, Formulation formulation, Incumbent best, bool isWhole)
{
    private const int MostAttempts = 4;

    // A first design only has to show the sizes and a cost to beat.
    private const double FirstDesignGap = 0.5;

    private readonly Witness witness = new(search, formulation, best);
    private SparseMilp matrix = formulation.Matrix;
    private SafeRelaxation? relaxation;
    private double bound = double.NegativeInfinity;
    private bool canRunAway;

    public int LooseBounds => relaxation?.LooseBounds.Count ?? 0;

    public Finding Run()
    {
        if (formulation.IsContradiction)
            return new(FindingKind.Settled, double.PositiveInfinity);
        if (!isWhole && !Suspects.HasChoices(matrix))
            return OfOnlyDesign();
        var (sizes, claim) = (best.Sizes, new Claim(ClaimStatus.Failed));
        for (var attempt = 0; attempt < MostAttempts && !best.IsUnbounded; attempt++)
        {
            relaxation = new(matrix, sizes);
            if (attempt == 0 && best.Design is null && isWhole && relaxation.LooseBounds.Count > 0)
                witness.Try(Box.Around(relaxation, matrix, sizes), FirstDesignGap);
            if (best.Design is { } design && !Array.Exists(matrix.Columns.Span.ToArray(), column => column.Cost != 0) && best.Beats(matrix.Offset))
                return new(FindingKind.Settled, Math.Min(design.Cost, matrix.Offset));
            if (!canRunAway && (sizes != best.Sizes || !relaxation.IsClose))
                relaxation = Tightened(sizes = best.Sizes);

            var before = best.Design;
            claim = witness.Ask(relaxation, holdsBest: isWhole);
            if (Conclusion(claim, sizes) is { } finding)
                return finding;
            var firstRunsAway = claim.Status == ClaimStatus.Unbounded && !canRunAway;
            if (!firstRunsAway && before == best.Design)
                break;
            canRunAway |= firstRunsAway;
            sizes = firstRunsAway ? Box.SizesAtBounds(formulation) : best.Sizes;
        }

        var suspect = Suspects.Find(matrix, relaxation?.ColumnSizes, claim.Columns);
        return new(FindingKind.Open, bound) { Suspect = isWhole ? null : suspect };
    }

    /// <summary>
    /// Where only placeholder bounds are in the way, and nothing gains by reaching them, the best design has values of the size
    /// of the other numbers. So a box far beyond those holds it.
    /// </summary>
    /// <returns>Null where that reasoning does not apply.</returns>
    public Finding? WithinBox()
    {
        if (canRunAway || relaxation is not { LosesTerms: false, LooseBounds.Count: > 0 })
            return null;
        var sizes = best.Sizes;
        relaxation = Tightened(sizes);
        var boxed = Box.Around(relaxation, matrix, sizes);
        return relaxation.LosesTerms || boxed.LooseBounds.Count > 0 ? null : Conclusion(witness.Ask(boxed, holdsBest: true), sizes, isBoxed: true);
    }

    public ModelWarning[] Warnings(Design design) => relaxation is null ? [] : Box.Warnings(relaxation, matrix, design);

    private Finding OfOnlyDesign()
    {
        var (status, design) = best.Offer(formulation.VariablesFrom([.. matrix.Columns.Span.ToArray().Select(column => column.IsInteger ? column.Lower : 0)]));
        return status == SolveStatus.Failed
            ? new(FindingKind.Failed) { Reason = "The LP of one design could not be solved." }
            : new(FindingKind.Settled, design?.Cost ?? double.PositiveInfinity);
    }

    private SafeRelaxation Tightened(Sizes sizes)
    {
        if (best.Design is { } design)
            matrix = Cutoff.Tighten(matrix, sizes, design, search.Clock);
        return new(matrix, sizes);
    }

    /// <returns>Null where the claim leaves the case open.</returns>
    private Finding? Conclusion(Claim claim, Sizes sizes, bool isBoxed = false)
    {
        // The MILP may have been tightened to the designs that are better than the best.
        var ceiling = matrix == formulation.Matrix ? double.PositiveInfinity : best.Design!.Cost;
        if (claim.Status == ClaimStatus.Infeasible)
            return new(FindingKind.Settled, ceiling);
        var isInScale = best.IsInScaleOf(sizes);
        if (isInScale && ((claim.Status == ClaimStatus.Optimal && best.BearsOut(claim.Cost)) || best.Beats(claim.Bound)))
            return new(FindingKind.Settled, Math.Min(claim.Bound, ceiling));
        if (isInScale && !isBoxed)
            bound = Math.Max(bound, Math.Min(claim.Bound, ceiling));
        return claim.Status is ClaimStatus.Stopped or ClaimStatus.Feasible ? new(FindingKind.Stopped, bound) : null;
    }
}
