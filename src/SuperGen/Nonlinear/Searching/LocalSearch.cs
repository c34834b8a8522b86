using SuperGen.Scaling;
using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>A point that satisfies a program, with its cost and the sum of the sizes of the cost's terms.</summary>
internal sealed record Candidate(double[] Values, double Cost, double Size);

/// <summary>
/// Improves a point of a fixed design by successive LPs in a trust region, with a price on missing a curve: the method of
/// Zhang, Kim and Lasdon (1985), with a second-order correction. It finds a local optimum, or nothing.
/// </summary>
internal sealed class LocalSearch : IDisposable
{
    private const int MostSteps = 300;
    private const int MostPriceRises = 3;

    private readonly FixedCurves problem;
    private readonly TrustRegion region;
    private double[] point;
    private double price;
    private bool isWithinRows;

    /// <param name="program">The program, with the bounds that the user declared.</param>
    /// <param name="bounded">The same, with the derived bounds.</param>
    /// <param name="start">A value for each variable, whole where it must be. It need not be feasible.</param>
    public LocalSearch(CurvedProgram program, CurvedProgram bounded, double[] start)
    {
        (problem, point) = (new(program, start), [.. start]);
        region = new(problem, bounded);
        region.Enter(point);
        price = 16 * Math.Max(problem.LargestCost, 1);
    }

    /// <summary>How many LPs it has solved.</summary>
    public int Work { get; private set; }

    public void Dispose() => problem.Dispose();

    /// <summary>By row of the program, where the start is a local optimum: the duals of the LP of its planes, close around it.</summary>
    public double[]? Duals()
    {
        const double Close = 1e-4;
        problem.PriceMisses(price * Tolerances.WidestCurveBound);
        region.Reset(Close);
        return ReachRows() ? problem.Duals() : null;
    }

    /// <summary>Goes on from the last point, until a step would gain less than a share of the cost's terms.</summary>
    public Candidate? Improve(double precision, Func<bool> mustStop, double room)
    {
        try
        {
            problem.PriceMisses(price);
            region.Reset(room);
            if (!(isWithinRows = isWithinRows || ReachRows()))
                return null;
            for (var rise = 0; rise <= MostPriceRises; rise++)
            {
                Descend(precision, mustStop);
                if (Settle() is { } candidate)
                    return candidate;
                if (mustStop())
                    break;
                problem.PriceMisses(price *= 64);
                region.Reset(room);
            }
        }
        catch (ScipException)
        {
            // A slope or a value was too large for the LP solver. Another start may do better.
        }

        return null;
    }

    /// <summary>The first step need only satisfy the linear rows. It stays as near to the start as that allows.</summary>
    private bool ReachRows()
    {
        problem.Touch(point);
        while (true)
        {
            region.Surround(point);
            if (SolveLp() is { } reached)
            {
                point = reached;
                return true;
            }

            if (region.IsWidest)
                return false;
            region.Scale(8);
        }
    }

    private void Descend(double precision, Func<bool> mustStop)
    {
        for (var step = 0; step < MostSteps && !region.HasCollapsed && !mustStop(); step++)
        {
            problem.Touch(point);
            region.Surround(point);
            if (SolveLp() is not { } next)
                return;
            var merit = MeritOf(point);
            var planned = merit - problem.PlannedCost;
            var isStuckOffCurves = planned < 1e-3 * price * MissOf(point);
            if (isStuckOffCurves || planned <= precision * Math.Max(problem.CostOf(point).Size, 1))
                return;

            var gain = merit - MeritOf(next);
            if (gain < 0.75 * planned && Corrected(next) is { } corrected && merit - MeritOf(corrected) > gain)
                (next, gain) = (corrected, merit - MeritOf(corrected));
            if (gain > 0)
            {
                region.Follow(point, next, wentAsPlanned: gain > 0.5 * planned);
                point = next;
            }

            if (!(gain > 0.1 * planned))
                region.Scale(gain > 0 ? 0.5 : 0.25);
        }
    }

    /// <summary>A step along the planes leaves the curves, and the price of that would refuse every long step.</summary>
    private double[]? Corrected(double[] next)
    {
        if (!double.IsFinite(MissOf(next)))
            return null;
        problem.PassThrough(point, next);
        return SolveLp();
    }

    /// <summary>Newton's steps, in ever less room, close what is left between the point and the curves.</summary>
    private Candidate? Settle()
    {
        for (var (step, miss) = (0, double.PositiveInfinity); step < 6 && MissOf(point) < miss / 2; step++)
        {
            miss = MissOf(point);
            if (miss <= Tolerances.CurveNoise || miss > 1e-2)
                break;
            region.Reset(Math.Max(4 * miss, Tolerances.LocalDesign));
            problem.Touch(point);
            region.Surround(point);
            if (SolveLp() is { } next && MissOf(next) < miss)
                point = next;
        }

        var (cost, size) = problem.CostOf(point);
        return problem.Admits(point) ? new(point, cost, size) : null;
    }

    private double[]? SolveLp()
    {
        Work++;
        return problem.Lp.Solve() == LpEnd.Optimal ? problem.Point() : null;
    }

    private double MeritOf(double[] values) => problem.CostOf(values).Cost + price * MissOf(values);

    private double MissOf(double[] values)
    {
        var miss = 0.0;
        foreach (ref readonly var curve in problem.Curves.AsSpan())
            miss += Math.Abs(values[curve.Result] - curve.ValueAt(values));
        return double.IsNaN(miss) ? double.PositiveInfinity : miss;
    }
}
