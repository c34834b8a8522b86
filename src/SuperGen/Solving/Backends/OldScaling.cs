using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>
/// Units for a MILP's columns, rows and costs in which a solver's absolute tolerances make sense: flows in kg/year are as
/// wrong for it as flows in Mt/s. All factors are powers of two, so no digit changes, and ordinary numbers get 1.
/// </summary>
internal static class OldScaling
{
    private const double SmallestColumn = 1e-2;
    private const double LargestColumn = 1e4;
    private const double UsualColumn = 256;

    // Solvers drop coefficients below 1e-9.
    private const double SmallestCoefficient = 1e-5;

    /// <summary>What one of the solver's units is in the column's own.</summary>
    /// <param name="column">The column.</param>
    /// <param name="magnitude">The size that values are known to reach. A bound alone may only be loose.</param>
    public static double UnitOf(in Column column, double magnitude)
    {
        var bound = Math.Max(Math.Abs(column.Lower), Math.Abs(column.Upper));
        var size = Math.Min(bound, magnitude);
        return column.IsInteger || bound is 0 or double.PositiveInfinity || (size <= LargestColumn && bound >= SmallestColumn) ? 1 : PowerOfTwo(size / UsualColumn);
    }

    /// <summary>The unit of a column whose value is known to be about this size.</summary>
    public static double UnitFor(double size) => size <= LargestColumn ? 1 : PowerOfTwo(size / UsualColumn);

    public static double FactorOf(SparseMilp matrix, in MatrixRow row, double[] units)
    {
        var (smallest, largest, largestContinuous, hasUnit) = (double.PositiveInfinity, 0.0, 0.0, false);
        for (var term = row.Start; term < row.End; term++)
        {
            var column = matrix.Terms.Indexes[term];
            var size = Math.Abs(matrix.Terms.Coefficients[term]) * units[column];
            (smallest, largest) = (double.MinNative(smallest, size), double.MaxNative(largest, size));
            if (units[column] != 1)
                (hasUnit, largestContinuous) = (true, double.MaxNative(largestContinuous, size));
        }

        var factor = hasUnit ? 1 / PowerOfTwo(largestContinuous) : 1;
        return smallest * factor >= SmallestCoefficient ? factor : Math.Min(1 / PowerOfTwo(Math.Sqrt(smallest * largest)), Math.Max(factor, PowerOfTwo(1e7 / largest)));
    }

    public static double CostFactorOf(SparseMilp matrix, double[] units)
    {
        var largest = 0.0;
        for (var column = 0; column < units.Length; column++)
            largest = Math.Max(largest, Math.Abs(matrix.Columns[column].Cost) * units[column]);
        return largest is > 1e-30 and < 1 ? 1 / PowerOfTwo(largest) : largest > 1e9 ? PowerOfTwo(1e9 / largest) : 1;
    }

    private static double PowerOfTwo(double near) => Math.ScaleB(1, Math.ILogB(near));
}
