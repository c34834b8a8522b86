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

    // A solve is repeated when its scale was off, or its bounds can be tightened, by this factor.
    private const double ScaleRatio = 100;

    private static readonly double[] TrialBounds = [1e3, Reformulator.WidestSafeBound];

    private static double Widest(Formulation formulation) => formulation.WideBounds.Sum(wide => Math.Log(wide.Size));

    /// <summary>A unit that is off says nothing of the model's units, so the largest of the wide variables stands for all.</summary>
    private static double MagnitudeOf(Formulation formulation, Design design) =>
        formulation.WideBounds.Select(wide => Math.Abs(design.Values[wide.Variable])).Append(1).Max();

    private static Design Calm(Design design) => FixedDesign.WithSmallValues(design, Reformulator.WidestSafeBound / 2);

    private static bool HasLooseBound(Formulation formulation, Design design) =>
        formulation.WideBounds.Any(wide => wide.Size > LooseRatio * Math.Max(1, Math.Abs(design.Values[wide.Variable])));

    private Outcome BestWithWideBounds(Formulation original)
    {
        // Either the units are large, and the bounds give the scale; or the bounds are loose, and a small box holds a design.
        var (program, formulation) = (original.Program, original);
        var outcome = Prove(formulation, null, rounds: 1, double.PositiveInfinity);
        if (outcome.Status == SolveStatus.Unbounded || clock.IsSpent)
            return outcome;
        var design = outcome.Design is null ? null : Calm(outcome.Design);
        var isSettled = outcome.Status == SolveStatus.Optimal && original.WideBounds.Max(wide => wide.Size) <= ScaleRatio * MagnitudeOf(original, design!);
        if (!isSettled && TrialDesign(program) is { } trial && !(design?.Cost <= trial.Cost))
            design = Calm(trial);
        if (design is null)
            return outcome.Status == SolveStatus.Infeasible && !clock.IsSpent ? outcome : Prove(formulation, null, MostRounds, Reformulator.WidestSafeBound);

        for (var tightening = 0; tightening < MostTightenings; tightening++)
        {
            var magnitude = MagnitudeOf(original, design);
            var tighter = HasLooseBound(formulation, design) ? CutOffAt(design, magnitude) ?? formulation : formulation;
            if (isSettled && Widest(tighter) > Widest(formulation) - Math.Log(ScaleRatio))
                break;
            (formulation, outcome) = (tighter, Prove(tighter, design, MostRounds, magnitude));
            if (outcome.Design is null || clock.IsSpent)
                return outcome;
            design = Calm(outcome.Design);
            isSettled = MagnitudeOf(original, design) <= ScaleRatio * Math.Max(magnitude, LooseRatio);
        }

        return outcome with { Design = design, Warnings = LooseBoundWarnings(formulation, design, MagnitudeOf(original, design)) };
    }

    /// <returns>Null where rounding has cut off the design itself.</returns>
    private Formulation? CutOffAt(Design design, double magnitude)
    {
        var cutoff = design.Cost + 1e-6 * Math.Max(1, Math.Abs(design.Cost));
        var tighter = (Reformulator with { Cutoff = cutoff, MakeProbe = matrix => new LinearProbe(matrix, magnitude) }).Reformulate(design.Program);
        return tighter.IsContradiction ? null : tighter;
    }

    private Design? TrialDesign(DisjunctiveProgram program) => TrialBounds
        .Select(size => Prove((Reformulator with { TrialBound = size }).Reformulate(program), null, rounds: 3, size).Design)
        .FirstOrDefault(found => found is not null);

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
