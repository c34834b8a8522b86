using SuperGen.Collecting;
using SuperGen.Nonlinear;
using SuperGen.Reformulating;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>The way from a program to its best checked design, under one set of options and limits.</summary>
internal sealed class Search(SolveOptions options, SolveClock clock)
{
    // The hull needs some bound where there is none. A solver never sees this one, and no real number comes near it.
    private const double NoBound = 1e30;

    public SolveOptions Options => options;

    public SolveClock Clock => clock;

    /// <summary>In a ranking: where the rows begin that only rule out earlier designs.</summary>
    public int FirstRankingRow { get; init; } = int.MaxValue;

    private bool IsSideSearch { get; init; }

    /// <summary>Whether its programs may lack bounds that the hull needs.</summary>
    public bool LacksBounds { get; private init; }

    public static Reformulator ReformulatorFor(DisjunctiveProgram program, SolveOptions options, CancellationToken cancellation)
    {
        var sizes = new Lazy<Sizes>(() => Sizes.Of(program));
        return new(options.Reformulation, options.Reduce, matrix => new LinearProbe(matrix, sizes.Value.OfColumns(matrix)), cancellation);
    }

    /// <summary>A search under the same limits in the textbook hull, which cancels no large numbers and has a column for every decision.</summary>
    /// <param name="lacksBounds">Whether its programs may lack bounds that the hull needs.</param>
    public Search InTextbookForm(bool lacksBounds) => new(options with { Reformulation = Reformulation.Hull, Reduce = false }, clock)
    {
        IsSideSearch = true,
        LacksBounds = LacksBounds || lacksBounds,
    };

    /// <returns>Null where the clock ran out first.</returns>
    public Formulation? Reformulate(DisjunctiveProgram program)
    {
        using var deadline = clock.Deadline();
        try
        {
            var reformulator = ReformulatorFor(program, options, deadline.Token) with { FirstRankingRow = FirstRankingRow };
            return (reformulator with { StandInBound = LacksBounds ? NoBound : null, IsNeverShown = IsSideSearch }).Reformulate(program);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <param name="program">The program.</param>
    /// <param name="start">A value for each variable, of which the decisions are tried first.</param>
    public Outcome Best(DisjunctiveProgram program, double[]? start = null) =>
        program.Definitions.Count > 0 ? BestNonlinear(program, start, built: null)
        : Reformulate(program) is { } formulation ? Best(formulation, start)
        : Stopped();

    /// <summary>The same for a program with definitions, whose build may have enclosed it already.</summary>
    public Outcome BestNonlinear(DisjunctiveProgram program, double[]? start, Enclosure? built)
    {
        clock.CostUnit = 1;
        Report(double.NegativeInfinity, null);
        var outcome = new NonlinearSearch(program, this).Best(start, built);
        Report(outcome.Bound, outcome.Design?.Cost);
        return outcome;
    }

    /// <inheritdoc cref="Best(DisjunctiveProgram, double[])"/>
    public Outcome Best(Formulation formulation, double[]? start = null)
    {
        if (options.Solver == Solver.Gurobi && Backend.WhyUnavailable(options.Solver) is { } reason)
            return Outcome.Without(SolveStatus.Failed, reason);
        Report(double.NegativeInfinity, null);
        var outcome = clock.IsSpent && start is null ? Stopped() : new Proof(this, formulation).Run(start);
        Report(outcome.Bound, outcome.Design?.Cost);
        return outcome;
    }

    public Outcome Relaxation(Formulation formulation)
    {
        var (program, matrix) = (formulation.Program, formulation.Matrix);
        var (status, point) = new CheckedLp(matrix, Sizes.Of(program).OfColumns(matrix), clock).Solve();
        return status switch
        {
            _ when point is not null => new(status, new(program, formulation.VariablesFrom(point.Values), point.Cost, isRelaxed: true), point.Cost),
            SolveStatus.Stopped => Stopped(),
            SolveStatus.Failed => Outcome.Without(status, NumberRange.Describe(program)),
            _ => Outcome.Without(status),
        };
    }

    public Outcome Stopped()
    {
        clock.ThrowIfFaulted();
        return Outcome.Without(SolveStatus.Stopped, clock.StopReason);
    }

    public void Report(double bound, double? best)
    {
        clock.Know(bound, best);
        clock.Report();
        clock.ThrowIfFaulted();
    }
}
