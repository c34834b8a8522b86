using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Scaling;

/// <summary>
/// How large each variable of a program, and a term of its objective, is when it matters. These are the units that every
/// solver works in. A poor guess can cost time, but not the answer: see <see cref="SafeRelaxation"/>.
/// </summary>
internal sealed class Sizes(double[] variables, double cost)
{
    public double Cost => cost;

    /// <summary>Whole numbers, and variables that were added later, have the size 1.</summary>
    public double this[int variable] => variable < variables.Length ? variables[variable] : 1;

    /// <summary>From the program's own numbers: demands first, because a capacity may be only a placeholder.</summary>
    public static Sizes Of(DisjunctiveProgram program) => new SizeEstimate(program).FromDemands();

    /// <summary>From the values of a design. A variable that is 0 there takes the size of the rows that it stands in.</summary>
    public static Sizes Around(DisjunctiveProgram program, double[] values) => new SizeEstimate(program).FromValues(values);

    /// <summary>The size of each row: that of its largest continuous term or, if it has none, of its largest term.</summary>
    public static double[] OfRows(SparseMilp matrix, double[] columnSizes)
    {
        var sizes = new double[matrix.Rows.Count];
        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        for (var index = 0; index < sizes.Length; index++)
        {
            var (row, continuous, whole) = (matrix.Rows[index], 0.0, 0.0);
            for (var term = row.Start; term < row.End; term++)
            {
                var size = Math.Abs(coefficients[term]) * columnSizes[indexes[term]];
                if (matrix.Columns[indexes[term]].IsInteger)
                    whole = Math.Max(whole, size);
                else
                    continuous = Math.Max(continuous, size);
            }

            sizes[index] = continuous > 0 ? continuous : whole > 0 ? whole : 1;
        }

        return sizes;
    }

    /// <summary>The power of two at or below a size. Scaling by it changes no digit.</summary>
    public static double PowerOfTwo(double size) => Math.ScaleB(1, Math.ILogB(size));

    /// <summary>A column is as large as the variable that it stands for, unless its own bounds are narrower.</summary>
    public double[] OfColumns(SparseMilp matrix)
    {
        var sizes = new double[matrix.Columns.Count];
        for (var index = 0; index < sizes.Length; index++)
        {
            ref var column = ref matrix.Columns[index];
            var size = column.Label.Kind is LabelKind.Variable or LabelKind.Copy or LabelKind.Fill ? this[column.Label.Subject] : 1;
            var widest = Math.Max(Math.Abs(column.Lower), Math.Abs(column.Upper));
            var least = Math.Max(column.Lower, -column.Upper);
            sizes[index] = column.IsInteger ? 1 : widest > 0 ? Math.Max(least, Math.Min(size, widest)) : size;
        }

        return sizes;
    }
}
