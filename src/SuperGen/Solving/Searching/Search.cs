using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>Finds the best design of a program, and trusts no claim of the solver that the fixed design does not bear out.</summary>
internal sealed partial class Search(SolveOptions options, SolveClock clock)
{
    private const int MostRounds = 25;

    // Past this size the relaxation could use up a time limit in which the MILP solver would have found a design.
    private const int MostNonzerosForRelaxation = 200_000;

    // A design may cost this much more, relatively, than the solver claimed for it, from its tolerances alone.
    private const double ClaimTolerance = 1e-7;

    private readonly SolverSettings settings = new(options.Solver, 0.9 * options.Gap, options.TuneSolver ? Effort.Quick : Effort.Untuned);

    public TimeSpan Elapsed => clock.Watch.Elapsed;

    private Reformulator Reformulator { get; init; } = ReformulatorFor(options, CancellationToken.None);

    public static Reformulator ReformulatorFor(SolveOptions options, CancellationToken cancellation) =>
        new(options.Reformulation, options.Reduce, matrix => new LinearProbe(matrix), cancellation);

    /// <summary>A search under the same limits, in which a number stands in for any bound that is missing.</summary>
    public Search WithStandIn(double bound) => new(options, clock) { Reformulator = Reformulator with { StandInBound = bound } };

    public void Pause() => clock.Watch.Stop();

    public void Resume() => clock.Watch.Start();

    public Outcome Best(DisjunctiveProgram program) => Best(Reformulator.Reformulate(program));

    public Outcome Best(Formulation formulation)
    {
        clock.Know(double.NegativeInfinity, null);
        clock.Report();
        var outcome = formulation.WideBounds.Count > 0 ? BestWithWideBounds(formulation)
            : ProveByRelaxation(formulation) ?? Prove(formulation, null, MostRounds);
        clock.Know(outcome.Bound, outcome.Design?.Cost);
        clock.Report();
        return outcome;
    }

    public Outcome Relaxation(Formulation formulation)
    {
        var claim = Backend.DecideLinear(formulation.Matrix, clock);
        return claim is { Status: SolveStatus.Optimal, Columns: { } columns }
            ? new(SolveStatus.Optimal, new(formulation.Program, formulation.VariablesFrom(columns), claim.Cost, isRelaxed: true), claim.Cost)
            : Outcome.Without(claim.Status, claim.Reason);
    }

    /// <summary>Rules out one setting of the binaries.</summary>
    private static void Exclude(SparseMilp matrix, double[] columns)
    {
        var ones = 0;
        for (var column = 0; column < columns.Length; column++)
        {
            if (!matrix.Columns[column].IsBinary)
                continue;
            matrix.Terms.Append(column, columns[column] > 0.5 ? -1 : 1);
            ones += columns[column] > 0.5 ? 1 : 0;
        }

        matrix.AddRow(1 - ones, double.PositiveInfinity, new(LabelKind.Cut, 0));
    }

    private static bool IsAsClaimed(Design? design, double claimed) => design?.Cost <= claimed + ClaimTolerance * Math.Max(1e-2, Math.Abs(claimed));

    private static bool IsBelow(Design? design, double bound) => design?.Cost < bound - 1e-5 * Math.Max(1, Math.Abs(bound));

    /// <summary>A tight hull often has a whole-numbered relaxation, and an LP solver finds that before a MILP solver has started.</summary>
    private Outcome? ProveByRelaxation(Formulation formulation)
    {
        var matrix = formulation.Matrix;
        if (!options.TuneSolver || matrix.Terms.Count > MostNonzerosForRelaxation || (options.Solver == Solver.Gurobi && Backend.WhyUnavailable(options.Solver) is not null))
            return null;
        var claim = Backend.Run(matrix, SolverSettings.Linear with { Effort = Effort.Quick }, clock);
        if (claim is not { Status: SolveStatus.Optimal, Columns: { } columns })
            return null;
        clock.Know(claim.Cost, null);
        if (columns.Where((_, column) => matrix.Columns[column].IsInteger).Any(value => Math.Abs(value - Math.Round(value)) > 1e-7))
            return null;
        var design = new FixedDesign(formulation.Program, formulation.VariablesFrom(columns)).Solve().Design;
        return IsAsClaimed(design, claim.Cost) && !IsBelow(design, claim.Cost) ? new(SolveStatus.Optimal, design, Math.Min(claim.Cost, design!.Cost)) : null;
    }

    /// <summary>
    /// Solves, fixes the decisions and solves again. Where that costs more than the solver claimed, something trickled:
    /// the design is kept at its true cost, its binaries are ruled out, and the rest is searched with tighter tolerances.
    /// </summary>
    private Outcome Prove(Formulation formulation, Design? best, int rounds, double magnitude = 1)
    {
        var (matrix, bound) = (formulation.Matrix, double.NegativeInfinity);
        for (var round = 0; round < rounds; round++)
        {
            var claim = Backend.Decide(matrix, settings with { Strict = round > 0, Magnitude = magnitude }, clock);
            if (claim.Columns is not { } columns)
            {
                return best is null ? Outcome.Without(claim.Status, claim.Reason)
                    : claim.Status == SolveStatus.Infeasible && round > 0 ? new(SolveStatus.Optimal, best, best.Cost)
                    : new(SolveStatus.Feasible, best, Math.Min(bound, best.Cost), claim.Reason ?? "The solver calls the model infeasible, although this design is checked.");
            }

            var (status, design) = Fix(formulation, formulation.VariablesFrom(columns), claim.Cost);
            if (status == SolveStatus.Unbounded)
                return Outcome.Without(SolveStatus.Unbounded);
            if (design is not null && (best is null || design.Cost < best.Cost))
                best = design;

            // A design below the solver's own bound shows that its proof is wrong, as CBC's presolve can make it.
            var isRefuted = IsBelow(design, claim.Bound);
            bound = isRefuted ? bound : Math.Max(bound, claim.Bound);
            if (claim.Status == SolveStatus.Feasible)
                return best is null ? new(SolveStatus.Stopped, null, bound, claim.Reason) : new(SolveStatus.Feasible, best, Math.Min(bound, best.Cost), claim.Reason);
            if (best is not null && !isRefuted && (IsAsClaimed(best, claim.Cost) || best.Cost - bound <= options.Gap * Math.Abs(best.Cost)))
                return new(SolveStatus.Optimal, best, Math.Min(bound, best.Cost));
            if (status is not (SolveStatus.Optimal or SolveStatus.Infeasible))
                break;
            clock.Know(bound, best?.Cost);
            matrix = round == 0 ? matrix.Copy() : matrix;
            Exclude(matrix, columns);
        }

        var reason = clock.IsSpent ? clock.StopReason : "The solver's answers do not hold once their binaries are rounded. Tighter bounds, or numbers closer in size, would help.";
        return best is null ? Outcome.Without(clock.IsSpent ? SolveStatus.Stopped : SolveStatus.Failed, reason) : new(SolveStatus.Feasible, best, Math.Min(bound, best.Cost), reason);
    }

    /// <summary>The best design with the proposed binaries. The other integers are kept as proposed, unless that fails.</summary>
    private (SolveStatus Status, Design? Design) Fix(Formulation formulation, double[] proposed, double claimed)
    {
        var program = formulation.Program;
        var result = new FixedDesign(program, proposed).Solve();
        if (result.Status == SolveStatus.Unbounded || IsAsClaimed(result.Design, claimed)
            || !program.Variables.Span.ToArray().Any(variable => variable.Kind == VariableKind.Integer))
        {
            return result;
        }

        var free = new FixedDesign(program, proposed, freeIntegers: true).Solve(clock);
        return (free.Status, free.Design ?? result.Design);
    }
}
