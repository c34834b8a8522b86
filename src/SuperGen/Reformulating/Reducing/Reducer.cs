using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Reformulating;

/// <summary>
/// Shrinks a MILP without changing its relaxation: takes out what is fixed or defined by an equation, turns rows of one
/// term into bounds, and drops rows that the bounds or another row imply.
/// </summary>
internal sealed class Reducer
{
    private const int MostPasses = 12;
    private const double Noise = 1e-11;
    private const double Tolerance = 1e-7;

    private readonly Table<Column> columns;
    private SparseMilp matrix;

    private Reducer(SparseMilp source) => (matrix, columns, Substitutions) = (source, source.Columns, new(source.Columns.Count));

    private Substitutions Substitutions { get; }

    /// <summary>The source is used up.</summary>
    public static (SparseMilp Matrix, Substitutions Substitutions) Reduce(DisjunctiveProgram program, SparseMilp source)
    {
        var reducer = new Reducer(source);
        for (var pass = 0; pass < MostPasses; pass++)
        {
            var known = reducer.Substitutions.Count;
            var pivots = new Pivots(program, reducer.matrix, reducer.Substitutions);
            if (pass > 0 && reducer.Substitutions.Count == known)
                break;
            reducer.MoveCosts(known);
            reducer.Rewrite(pivots);
        }

        ParallelRows.Merge(reducer.matrix);
        reducer.DropDefinedColumns();
        return (reducer.matrix, reducer.Substitutions);
    }

    private void MoveCosts(int firstDefinition)
    {
        var terms = Substitutions.Terms;
        for (var index = firstDefinition; index < Substitutions.Count; index++)
        {
            var (constant, column, start, end) = Substitutions[index];
            var cost = columns[column].Cost;
            matrix.Offset += cost * constant;
            for (var term = start; cost != 0 && term < end; term++)
                columns[terms.Indexes[term]].Cost += cost * terms.Coefficients[term];
        }
    }

    private void Rewrite(Pivots pivots)
    {
        var source = matrix;
        matrix = new(columns, new(source.Rows.Count), new Terms(source.Terms.Count)) { Offset = source.Offset };
        var (indexes, coefficients, nextUsed) = (source.Terms.Indexes, source.Terms.Coefficients, 0);
        for (var index = 0; index < source.Rows.Count; index++)
        {
            ref var row = ref source.Rows[index];
            if (nextUsed < pivots.Used.Count && pivots.Used[nextUsed].Row == index)
            {
                // What is left of an equation is the bounds of the column that it defines.
                var defined = Substitutions[pivots.Used[nextUsed++].Definition].Column;
                var shift = Substitutions.Expand(defined, 1, matrix.Terms);
                Finish(columns[defined].Lower - shift, columns[defined].Upper - shift, Math.Abs(shift), row.Label);
                continue;
            }

            var (constant, largest) = (0.0, 0.0);
            for (var term = row.Start; term < row.End; term++)
            {
                var part = Substitutions.Expand(indexes[term], coefficients[term], matrix.Terms);
                (constant, largest) = (constant + part, Math.Abs(part) > largest ? Math.Abs(part) : largest);
            }

            Finish(row.Lower - constant, row.Upper - constant, largest, row.Label);
        }
    }

    /// <summary>Keeps the open row only if it says something. <paramref name="scale"/> is the size of what was moved into its sides.</summary>
    private void Finish(double lower, double upper, double scale, Label label)
    {
        var terms = matrix.Terms;
        terms.DropZeros();
        var (least, most, length) = (0.0, 0.0, terms.Count - terms.Start);
        for (var term = terms.Start; term < terms.Count; term++)
        {
            ref var column = ref columns[terms.Indexes[term]];
            var coefficient = terms.Coefficients[term];
            least += coefficient * (coefficient > 0 ? column.Lower : column.Upper);
            most += coefficient * (coefficient > 0 ? column.Upper : column.Lower);
        }

        (lower, upper) = (Math.Abs(lower) < 1e-14 * scale ? 0 : lower, Math.Abs(upper) < 1e-14 * scale ? 0 : upper);
        var slack = length == 0 ? Tolerance * (1 + scale) : 0;
        var lowerHolds = lower == double.NegativeInfinity || least >= lower - Noise * Math.Abs(lower) - slack;
        var upperHolds = upper == double.PositiveInfinity || most <= upper + Noise * Math.Abs(upper) + slack;
        if ((lowerHolds && upperHolds) || (length == 1 && TryBound(terms.Indexes[terms.Start], terms.Coefficients[terms.Start], lower, upper)))
            terms.DiscardRow();
        else if (lower == upper)
            matrix.AddRow(lower, upper, label);
        else
            matrix.AddRow(lowerHolds ? double.NegativeInfinity : lower, upperHolds ? double.PositiveInfinity : upper, label);
    }

    /// <returns>False where the bounds would cross. The row then stays, for the solver to judge.</returns>
    private bool TryBound(int index, double coefficient, double rowLower, double rowUpper)
    {
        ref var column = ref columns[index];
        var (lower, upper) = coefficient > 0 ? (rowLower / coefficient, rowUpper / coefficient) : (rowUpper / coefficient, rowLower / coefficient);
        if (column.IsInteger)
            (lower, upper) = (Math.Ceiling(lower - Tolerance), Math.Floor(upper + Tolerance));
        (lower, upper) = (Math.Max(lower, column.Lower), Math.Min(upper, column.Upper));
        if (lower > upper + Noise * Math.Abs(upper))
            return false;
        (column.Lower, column.Upper) = (Math.Min(lower, upper), upper);
        return true;
    }

    private void DropDefinedColumns()
    {
        if (Substitutions.Count == 0)
            return;
        var (renumbered, kept) = (GC.AllocateUninitializedArray<int>(columns.Count), 0);
        for (var column = 0; column < columns.Count; column++)
        {
            if (!Substitutions.Defines(column))
                columns[renumbered[column] = kept++] = columns[column];
        }

        columns.Truncate(kept);
        foreach (ref var column in matrix.Terms.Indexes.AsSpan(0, matrix.Terms.Count))
            column = renumbered[column];
    }
}
