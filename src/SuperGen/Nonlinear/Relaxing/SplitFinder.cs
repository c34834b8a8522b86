using SuperGen.Matrix;
using SuperGen.Scaling;
using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>Finds by LP how the flows that a share multiplies can stand to each other.</summary>
internal sealed class SplitFinder : IDisposable
{
    private const int MostSteps = 10;

    private readonly CurvedProgram program;
    private readonly WarmLp lp;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(int, int), double> ratios = [];

    /// <param name="program">The program.</param>
    /// <param name="relaxation">An LP whose first columns are its variables. The costs are cleared.</param>
    /// <param name="cancellation">Ends the work with an exception.</param>
    public SplitFinder(CurvedProgram program, SparseMilp relaxation, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        foreach (ref var column in relaxation.Columns)
            column.Cost = 0;
        (this.program, lp) = (program, new(relaxation, Tolerances.LocalLp));
    }

    public void Dispose() => lp.Dispose();

    /// <summary>The carrier is the largest flow that limits all the others. Or else a mixture's total, its first product.</summary>
    public Split Of(Curve[] group)
    {
        var total = Split.IsMixture(program, group[0]) ? group[0] : (Curve?)null;
        var flows = group.Where(part => part != total)
            .OrderByDescending(part => program.RangeOf(part.Right).Upper * program.Units[part.Right]).ToArray();
        var carrier = flows.FirstOrDefault(candidate =>
            flows.All(part => double.IsFinite(RatioOf(part.Right, candidate.Right))), total ?? flows[0]);
        return new(carrier, [.. flows.Where(part => part != carrier).Select(part => (part, LimitsOf(part.Right, carrier.Right)))], total);
    }

    private Interval LimitsOf(int above, int below)
    {
        var upper = RatioOf(above, below);
        var inverse = RatioOf(below, above);
        return program.Units[above] / program.Units[below] * new Interval(inverse > 0 ? Math.Min(1 / inverse, upper) : 0, upper);
    }

    private double RatioOf(int above, int below)
    {
        if (!ratios.TryGetValue((above, below), out var ratio))
        {
            ratios[(above, below)] = ratio = above == below ? 1 : LargestRatio(above, below);
            lp.SetCost(above, 0);
            lp.SetCost(below, 0);
        }

        return ratio;
    }

    /// <summary>Dinkelbach's method: the ratio rises to that of each point that still beats it.</summary>
    private double LargestRatio(int above, int below)
    {
        cancellation.ThrowIfCancellationRequested();
        lp.SetCost(above, -1);
        for (var (step, ratio) = (0, 0.0); step < MostSteps && ratio < Tolerances.WidestCurveBound; step++)
        {
            lp.SetCost(below, ratio);
            if (lp.Solve(keepsFeasible: true) != LpEnd.Optimal)
                break;
            if (lp.Cost >= -Tolerances.CurveNoise)
                return ratio;
            ratio = (1 + Tolerances.CurveRounding) * lp.Values[above] / Math.Max(lp.Values[below], 0);
        }

        return double.PositiveInfinity;
    }
}
