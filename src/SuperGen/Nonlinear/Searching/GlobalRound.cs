using SuperGen.Reformulating;
using SuperGen.Scaling;
using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>What one search by SCIP claims, beside the best checked design. All numbers are in the user's units.</summary>
internal sealed record RoundResult(ScipEnd End, double Bound, Candidate? Best)
{
    /// <summary>SCIP's own best point, which may hold only within its tolerance.</summary>
    public double[]? Claimed { get; init; }

    /// <summary>Whether a checked design cost less than SCIP's bound at the time, which shows that its proof is wrong.</summary>
    public bool IsRefuted { get; init; }

    /// <summary>The simplex steps that SCIP took.</summary>
    public long Steps { get; init; }
}

/// <summary>One search by SCIP over an enclosure. SCIP proves the bound, and is told the cost of each design that is found.</summary>
internal sealed class GlobalRound(Enclosure enclosure, Formulation formulation, double gap, SolveClock clock)
{
    private const int TrialNodes = 200;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly DesignFinder finder = new(enclosure, gap, clock);
    private readonly CurvedProgram program = enclosure.Enclosed;
    private double limit = double.PositiveInfinity;
    private double checkedCost = double.PositiveInfinity;
    private long stepsSeen = -1;
    private bool isRefuted;
    private TimeSpan nextReport;

    /// <summary>Whether it searches only a part of the model, and so is of use only for its first good design.</summary>
    private bool IsTrial { get; } = enclosure.Trims.Exists(trim => trim.Pole is null);

    /// <summary>How far a cost may be from its bound. A cost near 0 is measured by its terms, and one with none by its unit.</summary>
    public static double Slack(Candidate design, double gap, double costUnit) =>
        Math.Max(gap * Math.Abs(design.Cost), Tolerances.LocalDesign * Math.Max(design.Size, design.Size == 0 ? 1e3 * costUnit : 0));

    public RoundResult Run(Candidate? known, double[]? start, GlobalTuning tuning)
    {
        if (formulation.IsContradiction)
            return new(ScipEnd.Infeasible, double.PositiveInfinity, known);
        var given = finder.Best = known is null ? null : Restated(known, toUser: false);
        if (start is not null)
            finder.TryStart([.. start.Zip(program.Units, (value, unit) => value / unit)]);
        using var model = new ScipModel(tuning.Parts);
        model.Set(tuning.Settings);
        new GlobalProblem(program, formulation, enclosure.Pools).LoadInto(model);
        var run = new ScipRun(model);
        TellLimit(run);
        var end = run.Solve(clock.Remaining, Watch, clock.Cancellation);
        CheckIncumbent(run);
        if (!ReferenceEquals(finder.Best, given))
            finder.Finish();
        CompareWithBound(run);
        return new(end, Math.Min(run.Bound, limit) * program.CostUnit, finder.Best is { } best ? Restated(best, toUser: true) : null)
        {
            IsRefuted = isRefuted,
            Steps = run.Steps,
            Claimed = run.Best() is { } columns ? [.. VariablesOf(columns).Zip(program.Units, (value, unit) => value * unit)] : null,
        };
    }

    private Candidate Restated(Candidate design, bool toUser)
    {
        var values = design.Values.Zip(program.Units, (value, unit) => toUser ? value * unit : value / unit);
        var costFactor = toUser ? program.CostUnit : 1 / program.CostUnit;
        return new([.. values], design.Cost * costFactor, design.Size * costFactor);
    }

    private double[] VariablesOf(double[] columns)
    {
        var (values, units) = (formulation.VariablesFrom(columns[..formulation.Matrix.Columns.Count]), program.Units);
        foreach (var carrier in enclosure.Pools.Select(split => split.Carrier).Where(carrier => values[carrier.Right] > 0))
        {
            var (part, share, pool) = (carrier.Result, carrier.Left, carrier.Right);
            values[share] = values[part] * units[part] / (values[pool] * units[pool]) / units[share];
        }

        return values;
    }

    private void Watch(ScipRun run)
    {
        CheckIncumbent(run);
        if (run.Steps != stepsSeen && finder.WantsPoint() && run.Relaxation() is { } columns)
        {
            stepsSeen = run.Steps;
            finder.TryNear(VariablesOf(columns));
        }

        CompareWithBound(run);
        TellLimit(run);
        if (isRefuted || clock.IsSpent || (IsTrial && finder.Best is not null && run.Nodes > TrialNodes))
            run.Stop();
        if (clock.Watch.Elapsed < nextReport)
            return;
        nextReport = clock.Watch.Elapsed + Tick;
        var bound = IsTrial ? double.NegativeInfinity : Math.Min(run.Bound, limit);
        clock.Know(bound * program.CostUnit, finder.Best?.Cost * program.CostUnit);
        clock.Report();
    }

    private void CheckIncumbent(ScipRun run)
    {
        if (run.Cost < Math.Min(checkedCost, limit) && run.Best() is { } columns)
        {
            checkedCost = run.Cost;
            finder.Check(VariablesOf(columns));
        }
    }

    private void CompareWithBound(ScipRun run) =>
        isRefuted |= finder.Best is { } best
            && best.Cost < Math.Min(run.Bound, limit) - 100 * Tolerances.SmallestGlobalGap * Math.Max(best.Size, 1);

    /// <summary>SCIP need only look for what beats the best design by most of the gap.</summary>
    private void TellLimit(ScipRun run)
    {
        var worthwhile = finder.Best is { } best ? best.Cost - 0.9 * Slack(best, gap, costUnit: 1) : limit;
        if (worthwhile < limit && run.TrySetLimit(worthwhile))
            limit = worthwhile;
    }
}
