using Google.OrTools.LinearSolver;
using SuperGen.Matrix;
using NativeRow = Google.OrTools.LinearSolver.Constraint;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>A MILP inside an OR-Tools solver, which this owns. Names stay empty, because duplicates abort CBC.</summary>
internal sealed class LoadedMilp : IDisposable
{
    private readonly NativeRow[] rows;
    private readonly Variable[] columns;
    private readonly double[] rowFactors;
    private readonly double[] units;
    private readonly double costFactor = 1;

    public LoadedMilp(NativeSolver solver, SparseMilp matrix, SolverSettings settings)
    {
        Solver = solver;
        (columns, units) = (new Variable[matrix.Columns.Count], new double[matrix.Columns.Count]);
        (rows, rowFactors) = (new NativeRow[matrix.Rows.Count], new double[matrix.Rows.Count]);
        for (var index = 0; index < columns.Length; index++)
        {
            ref var column = ref matrix.Columns[index];
            var unit = units[index] = settings.Sizes is { } sizes ? OldScaling.UnitFor(sizes[index]) : OldScaling.UnitOf(column, settings.Magnitude);
            columns[index] = solver.MakeVar(column.Lower / unit, column.Upper / unit, column.IsInteger && !settings.Relaxed, "");
        }

        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        for (var index = 0; index < rows.Length; index++)
        {
            ref var row = ref matrix.Rows[index];
            var factor = rowFactors[index] = OldScaling.FactorOf(matrix, row, units);
            var loaded = rows[index] = row.Start == row.End ? solver.MakeConstraint(0, 0, "") : solver.MakeConstraint(factor * row.Lower, factor * row.Upper, "");
            for (var term = row.Start; term < row.End; term++)
                loaded.SetCoefficient(columns[indexes[term]], factor * coefficients[term] * units[indexes[term]]);
        }

        if (settings.IgnoresObjective)
            return;
        costFactor = OldScaling.CostFactorOf(matrix, units);
        var objective = solver.Objective();
        for (var index = 0; index < columns.Length; index++)
        {
            if (matrix.Columns[index].Cost != 0)
                objective.SetCoefficient(columns[index], costFactor * matrix.Columns[index].Cost * units[index]);
        }

        objective.SetOffset(costFactor * matrix.Offset);
        objective.SetMinimization();
    }

    public NativeSolver Solver { get; }

    public double Cost => Solver.Objective().Value() / costFactor;

    public double Bound => Solver.Objective().BestBound() is var bound && Math.Abs(bound) < 1e19 ? bound / costFactor : double.NegativeInfinity;

    public double ValueOf(int column) => columns[column].SolutionValue() * units[column];

    public double[] Values() => [.. Enumerable.Range(0, columns.Length).Select(ValueOf)];

    public double[] Duals() => [.. rows.Select((row, index) => row.DualValue() * rowFactors[index] / costFactor)];

    /// <summary>For SCIP only: a hint aborts HiGHS.</summary>
    public void StartFrom(double[] values) => Solver.SetHint(new MPVariableVector(columns), [.. values.Select((value, column) => value / units[column])]);

    /// <summary>OR-Tools would hand the start to SCIP again in mid-search, which fails.</summary>
    public void ForgetStart() => Solver.SetHint([], []);

    public void SetBounds(int column, double lower, double upper) => columns[column].SetBounds(lower / units[column], upper / units[column]);

    /// <summary>Makes sign × column the whole objective. A sign of 0 leaves none.</summary>
    public void Maximize(int column, double sign)
    {
        var objective = Solver.Objective();
        objective.Clear();
        objective.SetCoefficient(columns[column], sign);
        objective.SetMaximization();
    }

    public void Dispose() => Solver.Dispose();
}
