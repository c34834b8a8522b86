using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

/// <summary>
/// Finds the bounds of continuous columns that an inequality such as x ≤ U y implies. Only rows whose other columns are
/// integers count, so that no two bounds are each dropped for the other.
/// </summary>
internal sealed class ImpliedBounds
{
    private readonly SparseMilp matrix;
    private readonly (bool Lower, bool Upper)[] implied;

    public ImpliedBounds(SparseMilp matrix, Scratch scratch)
    {
        (this.matrix, implied) = (matrix, scratch.Zeros<(bool, bool)>(matrix.Columns.Count));
        for (var column = 0; column < matrix.Columns.Count; column++)
        {
            if (matrix.Columns[column].Role == ColumnRole.Enclosed)
                implied[column] = (true, true);
        }

        foreach (ref var row in matrix.Rows)
        {
            if (row.Lower != row.Upper)
                Read(row);
        }
    }

    /// <summary>The column's bounds, with infinity for one that is implied.</summary>
    public (double Lower, double Upper) Remaining(int column) => (
        implied[column].Lower ? double.NegativeInfinity : matrix.Columns[column].Lower,
        implied[column].Upper ? double.PositiveInfinity : matrix.Columns[column].Upper);

    private void Read(in MatrixRow row)
    {
        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        var (only, least, most) = (-1, 0.0, 0.0);
        for (var term = row.Start; term < row.End; term++)
        {
            ref var other = ref matrix.Columns[indexes[term]];
            if (other.IsInteger)
            {
                least += coefficients[term] * (coefficients[term] > 0 ? other.Lower : other.Upper);
                most += coefficients[term] * (coefficients[term] > 0 ? other.Upper : other.Lower);
            }
            else if (only >= 0)
            {
                return;
            }
            else
            {
                only = term;
            }
        }

        if (only < 0)
            return;
        ref var column = ref matrix.Columns[indexes[only]];
        var (one, two) = ((row.Lower - most) / coefficients[only], (row.Upper - least) / coefficients[only]);
        var (lower, upper) = coefficients[only] > 0 ? (one, two) : (two, one);
        implied[indexes[only]].Lower |= lower >= column.Lower - Tolerances.Cancellation * Math.Abs(column.Lower);
        implied[indexes[only]].Upper |= upper <= column.Upper + Tolerances.Cancellation * Math.Abs(column.Upper);
    }
}
