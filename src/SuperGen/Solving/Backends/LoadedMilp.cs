using Google.OrTools.LinearSolver;
using SuperGen.Matrix;
using NativeRow = Google.OrTools.LinearSolver.Constraint;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>A MILP inside an OR-Tools solver, which this owns. Names stay empty, because duplicates abort CBC.</summary>
internal sealed class LoadedMilp : IDisposable
{
    private readonly List<NativeRow> rows;
    private readonly Variable[] columns;

    public LoadedMilp(NativeSolver solver, SparseMilp matrix, SolverSettings settings)
    {
        (Solver, columns, rows) = (solver, new Variable[matrix.Columns.Count], new(matrix.Rows.Count));
        for (var index = 0; index < columns.Length; index++)
        {
            ref var column = ref matrix.Columns[index];
            columns[index] = solver.MakeVar(column.Lower, column.Upper, column.IsInteger && settings.Solver is not null, "");
        }

        AddRows(matrix);
        if (settings.IgnoresObjective)
            return;
        var objective = solver.Objective();
        for (var index = 0; index < columns.Length; index++)
        {
            if (matrix.Columns[index].Cost != 0)
                objective.SetCoefficient(columns[index], matrix.Columns[index].Cost);
        }

        objective.SetOffset(matrix.Offset);
        objective.SetMinimization();
    }

    public NativeSolver Solver { get; }

    public double Cost => Solver.Objective().Value();

    public double Bound => Solver.Objective().BestBound() is var bound && Math.Abs(bound) < 1e19 ? bound : double.NegativeInfinity;

    public double[] Values() => Array.ConvertAll(columns, column => column.SolutionValue());

    public double[] Duals() => [.. rows.Select(row => row.DualValue())];

    /// <summary>Loads all rows of a matrix with the same columns.</summary>
    public void AddRows(SparseMilp matrix)
    {
        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        foreach (ref var row in matrix.Rows)
        {
            var loaded = row.Start == row.End ? Solver.MakeConstraint(0, 0, "") : Solver.MakeConstraint(row.Lower, row.Upper, "");
            for (var term = row.Start; term < row.End; term++)
                loaded.SetCoefficient(columns[indexes[term]], coefficients[term]);
            rows.Add(loaded);
        }
    }

    public void StartFrom(double[] values) => Solver.SetHint(new MPVariableVector(columns), values);

    /// <summary>OR-Tools would hand the start to SCIP again in mid-search, which fails.</summary>
    public void ForgetStart() => Solver.SetHint([], []);

    public void SetBounds(int column, double lower, double upper) => columns[column].SetBounds(lower, upper);

    /// <summary>Makes cost × column the whole objective, and solves the LP from the last basis.</summary>
    public ClaimStatus MinimizeOnly(int column, double cost)
    {
        var objective = Solver.Objective();
        objective.Clear();
        objective.SetCoefficient(columns[column], cost);
        return Solver.Solve() switch
        {
            NativeSolver.ResultStatus.OPTIMAL => ClaimStatus.Optimal,
            NativeSolver.ResultStatus.UNBOUNDED => ClaimStatus.Unbounded,
            _ => ClaimStatus.Failed,
        };
    }

    public void Dispose() => Solver.Dispose();
}
