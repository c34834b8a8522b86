using SuperGen.Matrix;
using SuperGen.Reformulating;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>Finds the extremes of columns over one LP, each from the last basis. A limit that it gives is proved by duals.</summary>
internal sealed class LinearProbe : ILinearProbe
{
    private readonly SparseMilp lp;
    private readonly double[] sizes;
    private readonly ScaledMilp scaled;
    private readonly LoadedMilp loaded;

    public LinearProbe(SparseMilp matrix, double[] sizes)
    {
        (lp, this.sizes, scaled) = (new(matrix.Columns.Copy(), matrix.Rows, matrix.Terms), sizes, new(matrix, sizes, 1));
        foreach (ref var column in lp.Columns)
            column.Cost = 0;
        var settings = SolverSettings.Linear with { IgnoresObjective = true, Method = LpMethod.Primal };
        loaded = new(settings.Create(matrix.Rows.Count + matrix.Columns.Count)!, scaled.Matrix, settings);
    }

    public double Maximize(int column, double sign, IReadOnlyList<(int Column, double Value)> fixings)
    {
        if (fixings.Any(fixing => fixing.Value < lp.Columns[fixing.Column].Lower || fixing.Value > lp.Columns[fixing.Column].Upper))
            return double.NegativeInfinity;
        var before = fixings.Select(fixing => (Index: fixing.Column, lp.Columns[fixing.Column].Lower, lp.Columns[fixing.Column].Upper)).ToArray();
        foreach (var (index, value) in fixings)
            SetBounds(index, value, value);
        lp.Columns[column].Cost = -sign;
        var (status, point) = Solve(column, sign);
        lp.Columns[column].Cost = 0;
        foreach (var (index, lower, upper) in before)
            SetBounds(index, lower, upper);
        return point is not null ? sign * point.Values[column] : status == SolveStatus.Infeasible ? double.NegativeInfinity : double.PositiveInfinity;
    }

    public void Dispose() => loaded.Dispose();

    private LpResult Solve(int column, double sign)
    {
        var status = loaded.MinimizeOnly(column, -sign);

        // No limit is always a safe answer.
        if (status == ClaimStatus.Unbounded)
            return new(SolveStatus.Unbounded);
        if (status != ClaimStatus.Optimal)
            return new CheckedLp(lp, sizes, SolveClock.Unlimited()).Solve();
        var values = scaled.InUsersUnits(Array.ConvertAll(loaded.Values(), WithoutNoise));
        var duals = loaded.Duals().Select((dual, row) => WithoutNoise(dual) * scaled.UnitOf(column) / scaled.UnitOfRow(row));
        return new CheckedLp(lp, sizes, SolveClock.Unlimited()).Solve(new(lp, sizes, values, [.. duals]));

        static double WithoutNoise(double number) => Math.Abs(number) < Tolerances.SmallestStep ? 0 : number;
    }

    private void SetBounds(int column, double lower, double upper)
    {
        (lp.Columns[column].Lower, lp.Columns[column].Upper) = (lower, upper);
        loaded.SetBounds(column, lower / scaled.UnitOf(column), upper / scaled.UnitOf(column));
    }
}
