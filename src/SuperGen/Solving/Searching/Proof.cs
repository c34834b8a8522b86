using SuperGen.Collecting;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>
/// Proves a program's best design, or that it has none. One <see cref="Examination"/> nearly always does. Where its designs do
/// not bear out its bound, the program is split on the decision that is to blame, and each case is examined in turn.
/// </summary>
internal sealed class Proof(Search search, Formulation whole)
{
    // The search gives up when its cases times their nonzeros come to this much work, but never before a few cases.
    private const int MostWork = 500_000;
    private const int FewCases = 12;

    // Cases are tried before a box is trusted in their place only while they can be few: up to this many loose bounds,
    // and until their number times their nonzeros is this much work.
    private const int MostLooseBounds = 40;
    private const int WorkBeforeBox = 30_000;

    private readonly Incumbent best = new(whole.Program, search.Options.Gap);
    private readonly Stack<Case> open = [];
    private double settledBound = double.PositiveInfinity;
    private double unsettledBound = double.PositiveInfinity;
    private string? reason;
    private bool isStopped;

    public Outcome Run(double[]? start)
    {
        if (start is not null)
        {
            Array.Resize(ref start, whole.Program.Variables.Count);
            best.Offer(start);
        }

        var first = new Examination(search, whole, best, isWhole: true);
        Record(new([], double.NegativeInfinity), first.Run());
        var work = Math.Max(whole.Matrix.Terms.Count, 100);
        var (casesBeforeBox, mostCases) = (first.LooseBounds > MostLooseBounds ? 0 : WorkBeforeBox / work, FewCases + MostWork / work);
        for (var count = 0; count < mostCases && !best.IsUnbounded && !isStopped && open.Count > 0; count++)
        {
            if (count == casesBeforeBox && first.WithinBox() is { } boxed)
                StartAfresh(boxed);
            else
                Examine(open.Pop());
        }

        return Conclusion() with { Warnings = best.Design is { } design ? first.Warnings(design) : [] };
    }

    private void StartAfresh(Finding finding)
    {
        if (finding.Kind == FindingKind.Settled)
        {
            open.Clear();
            (settledBound, unsettledBound) = (finding.Bound, double.PositiveInfinity);
        }

        isStopped = finding.Kind == FindingKind.Stopped;
    }

    private void Examine(Case next)
    {
        if (best.Beats(next.Bound))
        {
            settledBound = Math.Min(settledBound, next.Bound);
            return;
        }

        var formulation = Textbook(next);
        Record(next, formulation is null ? new(FindingKind.Stopped) : new Examination(search, formulation, best, isWhole: false).Run());
    }

    private Formulation? Textbook(Case next)
    {
        var program = whole.Program.Copy();
        foreach (var (variable, relation, value) in next.Limits)
            program.Limit(variable, relation, value);
        return search.InTextbookForm(lacksBounds: false).Reformulate(program);
    }

    private void Record(Case examined, Finding finding)
    {
        var bound = Math.Max(examined.Bound, finding.Bound);
        switch (finding)
        {
            case { Kind: FindingKind.Settled }:
                settledBound = Math.Min(settledBound, bound);
                break;
            case { Kind: FindingKind.Open, Suspect: var (variable, value) }:
                open.Push(new([.. examined.Limits, (variable, Relation.AtMost, value)], bound));
                open.Push(new([.. examined.Limits, (variable, Relation.AtLeast, value + 1)], bound));
                break;
            case { Kind: FindingKind.Open }:
                open.Push(examined with { Bound = bound });
                break;
            default:
                unsettledBound = Math.Min(unsettledBound, bound);
                isStopped = finding.Kind == FindingKind.Stopped;
                reason ??= finding.Reason;
                break;
        }
    }

    private Outcome Conclusion()
    {
        if (best.IsUnbounded)
            return Outcome.Without(SolveStatus.Unbounded);
        var unsettled = open.Select(left => left.Bound).Append(unsettledBound).Min();
        var bound = Math.Min(Math.Min(settledBound, unsettled), best.Design?.Cost ?? double.PositiveInfinity);
        if (best.Beats(unsettled))
            return new(best.Design is null ? SolveStatus.Infeasible : SolveStatus.Optimal, best.Design, bound);
        var why = isStopped ? search.Clock.StopReason : $"{reason ?? "The solver's answers do not hold once they are checked."} {NumberRange.Describe(whole.Program)}";
        var withoutDesign = isStopped ? SolveStatus.Stopped : SolveStatus.Failed;
        return new(best.Design is null ? withoutDesign : SolveStatus.Feasible, best.Design, bound, why);
    }

    /// <summary>The designs whose decisions lie within some limits, and a cost that none of them is below.</summary>
    private sealed record Case((int Variable, Relation Relation, double Value)[] Limits, double Bound);
}
