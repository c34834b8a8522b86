using SuperGen.Matrix;
using SuperGen.Reformulating;
using SuperGen.Scaling;
using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>Answers the many questions of <see cref="BoundProber"/> about a program whose numbers are near 1.</summary>
internal sealed class WarmProbe : ILinearProbe
{
    private readonly SparseMilp matrix;
    private readonly WarmLp lp;

    /// <param name="matrix">The LP. Its costs are cleared.</param>
    /// <param name="cutoff">If given, only points that cost at most this count.</param>
    public WarmProbe(SparseMilp matrix, double? cutoff)
    {
        this.matrix = matrix;
        if (cutoff is { } cost)
        {
            for (var column = 0; column < matrix.Columns.Count; column++)
                matrix.Terms.Append(column, matrix.Columns[column].Cost);
            matrix.AddRow(double.NegativeInfinity, cost - matrix.Offset, new(LabelKind.Cut, 0));
        }

        foreach (ref var column in matrix.Columns)
            column.Cost = 0;
        lp = new(matrix, Tolerances.LocalLp);
    }

    public void Dispose() => lp.Dispose();

    public double Maximize(int column, double sign, IReadOnlyList<(int Column, double Value)> fixings)
    {
        if (fixings.Any(fixing =>
            fixing.Value < matrix.Columns[fixing.Column].Lower || fixing.Value > matrix.Columns[fixing.Column].Upper))
            return double.NegativeInfinity;
        foreach (var (fixedColumn, value) in fixings)
            lp.SetBounds(fixedColumn, value, value);
        lp.SetCost(column, -sign);
        var end = lp.Solve(keepsFeasible: true);
        lp.SetCost(column, 0);
        foreach (var (fixedColumn, _) in fixings)
            lp.SetBounds(fixedColumn, matrix.Columns[fixedColumn].Lower, matrix.Columns[fixedColumn].Upper);
        return end == LpEnd.Optimal ? -lp.Cost : end == LpEnd.Infeasible ? double.NegativeInfinity : double.PositiveInfinity;
    }
}
