using SuperGen.Collecting;
using SuperGen.Reformulating;
using SuperGen.Rules;

namespace SuperGen.Solving;

// With a bound like 1e9, solvers call a worse design optimal, or a feasible model infeasible, and no check shows it.
// Any design's cost is a cutoff that tightens such bounds, so the model is solved again with them.
internal sealed partial class Search
{
    private const int MostTightenings = 3;

    // A bound this many times a variable's value leaves too few digits for that value.
    private const double LooseRatio = 1e4;

    private static readonly double[] TrialBounds = [1e3, Reformulator.WidestSafeBound];

    private static double Widest(Formulation formulation) => formulation.WideBounds.Sum(wide => Math.Log(wide.Size));

    /// <summary>A unit that is off says nothing of the model's units, so the largest of the wide variables stands for all.</summary>
    private static double MagnitudeOf(Formulation formulation, Design design) =>
        formulation.WideBounds.Select(wide => Math.Abs(design.Values[wide.Variable])).Append(1).Max();

    private Outcome BestWithWideBounds(Formulation original)
    {
        var (program, formulation) = (original.Program, original);
        var outcome = Prove(formulation, null, rounds: 1);
        if (outcome.Status == SolveStatus.Unbounded || clock.IsSpent)
            return outcome;

        // The bounds may be loose, and then a small box holds a design; or the units may be large.
        var design = outcome.Design
            ?? TrialBounds.Select(size => Prove((Reformulator with { TrialBound = size }).Reformulate(program), null, rounds: 3).Design).FirstOrDefault(found => found is not null)
            ?? Prove(formulation, null, rounds: 3, double.PositiveInfinity).Design;
        if (design is null)
            return outcome.Status == SolveStatus.Infeasible && !clock.IsSpent ? outcome : Prove(formulation, null, MostRounds);

        design = FixedDesign.WithSmallValues(design, Reformulator.WidestSafeBound / 2);
        var isSettled = outcome.Status == SolveStatus.Optimal && MagnitudeOf(original, design) <= LooseRatio;
        for (var tightening = 0; tightening < MostTightenings; tightening++)
        {
            var tighter = formulation.WideBounds.Any(wide => wide.Size > LooseRatio * Math.Max(1, Math.Abs(design.Values[wide.Variable])))
                ? (Reformulator with { Cutoff = design.Cost + 1e-6 * Math.Max(1, Math.Abs(design.Cost)) }).Reformulate(program)
                : formulation;
            if (isSettled && Widest(tighter) > Widest(formulation) - 1)
                break;
            (formulation, outcome, isSettled) = (tighter, Prove(tighter, design, MostRounds, MagnitudeOf(original, design)), true);
            if (outcome.Design is null || clock.IsSpent)
                return outcome;
            design = FixedDesign.WithSmallValues(outcome.Design, Reformulator.WidestSafeBound / 2);
        }

        return outcome with { Design = design, Warnings = LooseBoundWarnings(formulation, design, MagnitudeOf(original, design)) };
    }

    private static ModelWarning[] LooseBoundWarnings(Formulation formulation, Design design, double scale)
    {
        var names = new Lazy<Names>(() => new(formulation.Program));
        return [.. formulation.WideBounds.Where(wide => wide.Size > LooseRatio * scale).DistinctBy(wide => wide.Variable).Select(wide =>
        {
            var path = names.Value.OfVariable(wide.Variable);
            return new ModelWarning(RuleCatalog.LooseBound.Id, path, RuleCatalog.LooseBound.Describe(path, Numbers.Text(wide.Size), Numbers.Text(design.Values[wide.Variable])));
        })];
    }
}
