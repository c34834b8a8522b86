using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Reformulating;

/// <summary>
/// Spares a large LP the questions that have no limit for an answer. It first looks for a direction in which the column can
/// grow for ever while only a few columns near it move, which takes an LP of just those.
/// </summary>
internal sealed class RayFirstProbe : ILinearProbe
{
    private const int MostColumns = 200;

    private readonly SparseMilp lp;
    private readonly Func<SparseMilp, ILinearProbe> makeProbe;
    private readonly Scratch scratch = new();
    private readonly Buckets termsOfColumn;
    private readonly int[] rowOfTerm;
    private ILinearProbe? whole;

    public RayFirstProbe(SparseMilp lp, Func<SparseMilp, ILinearProbe> makeProbe)
    {
        (this.lp, this.makeProbe, rowOfTerm) = (lp, makeProbe, scratch.Unset<int>(lp.Terms.Count));
        rowOfTerm.AsSpan().Fill(-1);
        for (var row = 0; row < lp.Rows.Count; row++)
            rowOfTerm.AsSpan(lp.Rows[row].Start..lp.Rows[row].End).Fill(row);
        termsOfColumn = Buckets.Of(lp.Columns.Count, lp.Terms.Count, term => rowOfTerm[term] < 0 ? -1 : lp.Terms.Indexes[term], scratch);
    }

    public double Maximize(int column, double sign, IReadOnlyList<(int Column, double Value)> fixings) =>
        HasRay(column, sign, fixings) ? double.PositiveInfinity : (whole ??= makeProbe(lp)).Maximize(column, sign, fixings);

    public void Dispose()
    {
        whole?.Dispose();
        scratch.Dispose();
    }

    /// <summary>Whether such a direction lies near the column. False says nothing.</summary>
    public bool HasRay(int column, double sign, IReadOnlyList<(int Column, double Value)> fixings)
    {
        HashSet<int> held = [.. fixings.Select(fixing => fixing.Column)];
        if (held.Contains(column) || double.IsFinite(sign > 0 ? lp.Columns[column].Upper : lp.Columns[column].Lower))
            return false;
        var cone = ConeOver(Near(column, held));
        (cone.Columns[0].Lower, cone.Columns[0].Upper) = (Math.Min(sign, 0), Math.Max(sign, 0));
        using var probe = makeProbe(cone);
        return probe.Maximize(0, sign, []) is > 0.5 and < double.PositiveInfinity;
    }

    private static double Direction(double bound) => double.IsFinite(bound) ? 0 : bound;

    /// <summary>The column, and those nearest to it that are free to move without end.</summary>
    private List<int> Near(int start, HashSet<int> held)
    {
        List<int> near = [start];
        held.Add(start);
        var seenRows = new HashSet<int>();
        for (var next = 0; next < near.Count && near.Count < MostColumns; next++)
        {
            foreach (var term in termsOfColumn[near[next]])
            {
                var row = lp.Rows[rowOfTerm[term]];
                foreach (var other in seenRows.Add(rowOfTerm[term]) ? lp.Terms.Indexes.AsSpan(row.Start..row.End) : [])
                {
                    if (near.Count < MostColumns && double.IsInfinity(lp.Columns[other].Upper - lp.Columns[other].Lower) && held.Add(other))
                        near.Add(other);
                }
            }
        }

        return near;
    }

    /// <summary>The directions in which these columns can move, with all others at rest.</summary>
    private SparseMilp ConeOver(List<int> columns)
    {
        var cone = new SparseMilp(columns.Count, columns.Count, columns.Count);
        var terms = new List<(int Column, int Term)>();
        foreach (var index in columns)
        {
            var column = lp.Columns[index];
            var added = cone.Columns.Add(new(Direction(column.Lower), Direction(column.Upper), 0, column.Label, IsInteger: false));
            foreach (var term in termsOfColumn[index])
                terms.Add((added, term));
        }

        foreach (var row in terms.GroupBy(entry => rowOfTerm[entry.Term]))
        {
            foreach (var (column, term) in row)
                cone.Terms.Append(column, lp.Terms.Coefficients[term]);
            cone.AddRow(Direction(lp.Rows[row.Key].Lower), Direction(lp.Rows[row.Key].Upper), lp.Rows[row.Key].Label);
        }

        return cone;
    }
}
