namespace SuperGen.Tests.Units;

/// <summary>Minimizes c·x over A x ≤ b and x ≥ 0, in exact numbers, by the simplex method with Bland's rule.</summary>
internal sealed class ExactLp
{
    private readonly Fraction[][] table;
    private readonly int[] basic;
    private readonly int[] nonbasic;
    private readonly int rows;
    private readonly int constant;

    // The table has the rows, then the costs, then the costs of the first phase, whose own variable is -1.
    private ExactLp(List<(Fraction[] Terms, Fraction Limit)> limits, Fraction[] costs)
    {
        (rows, constant) = (limits.Count, costs.Length + 1);
        table = [.. limits.Select(row => (Fraction[])[.. row.Terms, -1, row.Limit]), [.. costs, 0, 0], [.. costs.Select(_ => (Fraction)0), 1, 0]];
        (basic, nonbasic) = ([.. Enumerable.Range(costs.Length, rows)], [.. Enumerable.Range(0, costs.Length), -1]);
    }

    /// <returns>No values unless it is optimal.</returns>
    public static (SolveStatus Status, Fraction[] Values) Solve(List<(Fraction[] Terms, Fraction Limit)> limits, Fraction[] costs)
    {
        var lp = new ExactLp(limits, costs);
        if (!lp.FindPoint())
            return (SolveStatus.Infeasible, []);
        return lp.Improve(lp.rows)
            ? (SolveStatus.Optimal, [.. costs.Select((_, column) => Array.IndexOf(lp.basic, column) is var row and >= 0 ? lp.table[row][lp.constant] : 0)])
            : (SolveStatus.Unbounded, []);
    }

    private bool FindPoint()
    {
        var worst = Enumerable.Range(0, rows).Aggregate(0, (least, row) => (table[row][constant] - table[least][constant]).Sign < 0 ? row : least);
        if (rows == 0 || table[worst][constant].Sign >= 0)
            return true;
        Pivot(worst, constant - 1);
        Improve(rows + 1);
        if (table[rows + 1][constant].Sign < 0)
            return false;
        if (Array.IndexOf(basic, -1) is var left and >= 0)
            Pivot(left, Array.FindIndex(table[left], entry => entry.Sign != 0));
        return true;
    }

    private bool Improve(int objective)
    {
        while (true)
        {
            var entering = Enumerable.Range(0, constant).Where(column => table[objective][column].Sign < 0 && (objective > rows || nonbasic[column] >= 0));
            if (entering.OrderBy(column => nonbasic[column]).FirstOrDefault(-1) is not (>= 0 and var column))
                return true;
            var limiting = Enumerable.Range(0, rows).Where(row => table[row][column].Sign > 0).OrderBy(row => basic[row]).ToArray();
            if (limiting.Length == 0)
                return false;
            Pivot(limiting.Aggregate((best, row) => (Ratio(row) - Ratio(best)).Sign < 0 ? row : best), column);

            Fraction Ratio(int row) => table[row][constant] / table[row][column];
        }
    }

    private void Pivot(int row, int column)
    {
        var (pivotRow, pivot) = (table[row], table[row][column]);
        pivotRow[column] = 1;
        var used = Enumerable.Range(0, constant + 1).Where(index => pivotRow[index].Sign != 0).ToArray();
        foreach (var index in used)
            pivotRow[index] /= pivot;
        foreach (var other in table.Where(other => other != pivotRow && other[column].Sign != 0))
        {
            var factor = other[column];
            other[column] = 0;
            foreach (var index in used)
                other[index] -= factor * pivotRow[index];
        }

        (basic[row], nonbasic[column]) = (nonbasic[column], basic[row]);
    }
}
