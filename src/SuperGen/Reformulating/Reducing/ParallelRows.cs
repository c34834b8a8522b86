using System.Numerics;
using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

/// <summary>Merges each row that is a multiple of an earlier one into it.</summary>
internal static class ParallelRows
{
    // Many rows can share their columns and differ in their coefficients. This keeps the search linear.
    private const int MostComparisons = 8;

    /// <returns>Whether that made an equation, which may define a column.</returns>
    public static bool Merge(SparseMilp matrix, Scratch scratch)
    {
        var (rows, indexes) = (matrix.Rows, matrix.Terms.Indexes);

        // A row is listed under its last column, so that the rows of one disjunction are looked up close together.
        var latest = scratch.Zeros<int>(matrix.Columns.Count);
        var earlier = scratch.Unset<(int Row, uint Pattern)>(rows.Count);
        var (kept, madeEquation) = (0, false);
        for (var index = 0; index < rows.Count; index++)
        {
            ref var row = ref rows[index];
            var (pattern, last) = (0u, -1);
            for (var term = row.Start; term < row.End; term++)
                (pattern, last) =
                    (pattern + BitOperations.RotateLeft((uint)indexes[term] * 0x9E3779B1, 13) * 0x85EBCA6B, Math.Max(last, indexes[term]));

            var merged = false;
            var other = last < 0 ? -1 : latest[last] - 1;
            for (var tries = 0; other >= 0 && tries < MostComparisons && !merged; tries++, other = earlier[other].Row)
            {
                merged = earlier[other].Pattern == pattern && TryMerge(matrix, ref rows[other], row);
                madeEquation |= merged && rows[other].Lower == rows[other].Upper;
            }

            if (merged)
                continue;

            if (last >= 0)
                (earlier[kept], latest[last]) = ((latest[last] - 1, pattern), kept + 1);
            if (kept++ != index)
                rows[kept - 1] = row;
        }

        rows.Truncate(kept);
        return madeEquation;
    }

    private static bool TryMerge(SparseMilp matrix, ref MatrixRow first, in MatrixRow second)
    {
        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        var length = first.End - first.Start;
        if (second.End - second.Start != length)
            return false;
        var ratio = 0.0;
        for (var offset = 0; offset < length; offset++)
        {
            var column = indexes[first.Start + offset];
            var match = indexes[second.Start + offset] == column ? offset : indexes.AsSpan(second.Start, length).IndexOf(column);
            if (match < 0)
                return false;
            var next = coefficients[first.Start + offset] / coefficients[second.Start + match];
            if (offset == 0)
                ratio = next;
            else if (Math.Abs(next - ratio) > Tolerances.ReductionNoise * Math.Abs(ratio))
                return false;
        }

        var (lower, upper) = ratio > 0 ? (ratio * second.Lower, ratio * second.Upper) : (ratio * second.Upper, ratio * second.Lower);
        (lower, upper) = (Math.Max(lower, first.Lower), Math.Min(upper, first.Upper));
        if (lower > upper + Tolerances.ReductionNoise * Math.Abs(upper))
            return false;
        (first.Lower, first.Upper) = (Math.Min(lower, upper) + 0.0, upper + 0.0);
        return true;
    }
}
