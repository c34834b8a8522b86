using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Scaling;
using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>
/// What is left of a program once its decisions are fixed: the user's own rows of the scopes that are on, and their curves,
/// each as a plane that may be missed at a price. The columns are the program's variables, and then two misses for each curve.
/// </summary>
internal sealed class FixedCurves : IDisposable
{
    private readonly CurvedProgram program;
    private readonly SparseMilp matrix;
    private readonly int firstPlane;

    /// <param name="program">The program, with the bounds that the user declared.</param>
    /// <param name="point">A value for each variable, whole where it must be.</param>
    public FixedCurves(CurvedProgram program, double[] point)
    {
        var linear = (this.program = program).Linear;
        matrix = new(point.Length + 2 * program.Curves.Length, linear.Rows.Count, linear.Terms.Count);
        bool IsOn(int scope) => linear.IsOn(scope, point);
        for (var index = 0; index < point.Length; index++)
        {
            var variable = linear.Variables[index];
            var (lower, upper) = IsOn(variable.Home) && !variable.IsInteger
                ? (variable.Lower, variable.Upper)
                : (point[index], point[index]);
            lower = lower > -Limits.LargestNumber ? lower : double.NegativeInfinity;
            upper = upper < Limits.LargestNumber ? upper : double.PositiveInfinity;
            matrix.Columns.Add(new(lower, upper, 0, new(LabelKind.Variable, index), IsInteger: false));
        }

        for (var row = 0; row < linear.Rows.Count; row++)
        {
            if (IsOn(linear.Rows[row].Scope))
                AddRow(row);
        }

        (Curves, firstPlane) = ([.. program.Curves.Where(curve => IsOn(curve.Scope))], matrix.Rows.Count);
        for (var miss = 0; miss < 2 * Curves.Length; miss++)
            matrix.Columns.Add(new(0, double.PositiveInfinity, 0, default, IsInteger: false));
        for (var plane = 0; plane < Curves.Length; plane++)
            matrix.AddRow(Relation.Equal, 0, default);
        Lp = new(matrix, Tolerances.LocalLp);
    }

    public WarmLp Lp { get; }

    /// <summary>Those of the scopes that are on.</summary>
    public Curve[] Curves { get; }

    public double LargestCost =>
        matrix.Columns.Span.ToArray().Select(column => column.Lower < column.Upper ? Math.Abs(column.Cost) : 0).Max();

    private int Variables => program.Linear.Variables.Count;

    public void Dispose()
    {
        Lp.Dispose();
        matrix.Release();
    }

    public Interval RangeOf(int variable) => new(matrix.Columns[variable].Lower, matrix.Columns[variable].Upper);

    /// <summary>The cost of a point, and the sum of the sizes of its terms.</summary>
    public (double Cost, double Size) CostOf(double[] point)
    {
        var (cost, size) = (matrix.Offset, Math.Abs(matrix.Offset));
        for (var variable = 0; variable < Variables; variable++)
        {
            var term = matrix.Columns[variable].Cost * point[variable];
            (cost, size) = (cost + term, size + Math.Abs(term));
        }

        return (cost, size);
    }

    /// <summary>The cost of the LP's last point, with the price of its misses.</summary>
    public double PlannedCost => Lp.Cost + matrix.Offset;

    /// <summary>The variables of the LP's last point.</summary>
    public double[] Point() => [.. Lp.Values.Take(Variables).Select((value, variable) =>
        RangeOf(variable).Nearest(Math.Abs(value) < Tolerances.CurveNoise ? 0 : value))];

    /// <summary>By row of the program, from the LP's last solve.</summary>
    public double[] Duals()
    {
        var duals = new double[program.Linear.Rows.Count];
        for (var row = 0; row < firstPlane; row++)
            duals[matrix.Rows[row].Label.Subject] = Lp.Duals[row];
        return duals;
    }

    public void PriceMisses(double price)
    {
        for (var column = Variables; column < matrix.Columns.Count; column++)
            Lp.SetCost(column, price);
    }

    /// <summary>Makes each plane touch its curve at a point.</summary>
    public void Touch(double[] point)
    {
        var planes = new SparseMilp(0, Curves.Length, 5 * Curves.Length);
        for (var index = 0; index < Curves.Length; index++)
        {
            var curve = Curves[index];
            var (left, right) = curve.SlopesAt(point);
            planes.Terms.Add(curve.Result, 1);
            planes.Terms.Add(curve.Left, -left);
            if (curve.Right >= 0)
                planes.Terms.Add(curve.Right, -right);
            planes.Terms.Add(Variables + 2 * index, 1);
            planes.Terms.Add(Variables + 2 * index + 1, -1);
            planes.AddRow(Relation.Equal, ConstantOf(curve, point, point), default);
        }

        Lp.ReplaceLastRows(planes);
        planes.Release();
    }

    /// <summary>Moves the planes that touch at one point, without turning them, so that they meet their curves at another.</summary>
    public void PassThrough(double[] touched, double[] point)
    {
        for (var index = 0; index < Curves.Length; index++)
        {
            var constant = ConstantOf(Curves[index], touched, point);
            Lp.SetSides(firstPlane + index, constant, constant);
        }
    }

    /// <summary>Whether a point lies on every curve and satisfies every row, whatever the LP solver said of it.</summary>
    public bool Admits(double[] point)
    {
        foreach (var row in matrix.Rows.Slice(0, firstPlane))
        {
            var (sum, size) = (0.0, 0.0);
            for (var term = row.Start; term < row.End; term++)
            {
                var part = matrix.Terms.Coefficients[term] * point[matrix.Terms.Indexes[term]];
                (sum, size) = (sum + part, Math.Max(size, Math.Abs(part)));
            }

            if (!IsSmall(Math.Max(row.Lower - sum, sum - row.Upper), size))
                return false;
        }

        return Curves.All(curve => IsSmall(Math.Abs(point[curve.Result] - curve.ValueAt(point)), Math.Abs(point[curve.Result])));

        static bool IsSmall(double miss, double size) => miss <= Tolerances.LocalDesign * size + Tolerances.LocalLp;
    }

    private static double ConstantOf(in Curve curve, double[] touched, double[] point)
    {
        var (left, right) = curve.SlopesAt(touched);
        return curve.ValueAt(point) - left * point[curve.Left] - (curve.Right < 0 ? 0 : right * point[curve.Right]);
    }

    private void AddRow(int index)
    {
        var (linear, row) = (program.Linear, program.Linear.Rows[index]);
        if (!row.IsComparison && !linear.IsInObjective(row))
            return;
        for (var term = row.Start; term < row.End; term++)
        {
            if (row.IsComparison)
                matrix.Terms.Append(linear.Terms.Indexes[term], linear.Terms.Coefficients[term]);
            else
                matrix.Columns[linear.Terms.Indexes[term]].Cost += linear.Terms.Coefficients[term];
        }

        if (row.IsComparison)
            matrix.AddRow(row.Relation, row.Right, new(LabelKind.Row, index));
        else
            matrix.Offset -= row.Right;
    }
}
