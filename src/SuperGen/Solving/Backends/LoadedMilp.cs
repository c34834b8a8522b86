using Google.OrTools.LinearSolver;
using SuperGen.Matrix;
using NativeRow = Google.OrTools.LinearSolver.Constraint;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>A MILP inside an OR-Tools solver, which this owns. Names stay empty, because duplicates abort CBC.</summary>
internal sealed class LoadedMilp : IDisposable
{
    // Solvers drop coefficients below 1e-9, and their tolerances are absolute.
    private const double SmallestUnscaled = 1e-5;

    private readonly NativeRow[] rows;
    private readonly double[] rowScales;

    public LoadedMilp(NativeSolver solver, SparseMilp matrix, bool relaxed, bool withObjective)
    {
        Solver = solver;
        Columns = new Variable[matrix.Columns.Count];
        (rows, rowScales) = (new NativeRow[matrix.Rows.Count], new double[matrix.Rows.Count]);
        for (var index = 0; index < Columns.Length; index++)
        {
            ref var column = ref matrix.Columns[index];
            Columns[index] = solver.MakeVar(column.Lower, column.Upper, column.IsInteger && !relaxed, "");
        }

        var (indexes, coefficients) = (matrix.Terms.Indexes, matrix.Terms.Coefficients);
        for (var index = 0; index < rows.Length; index++)
        {
            ref var row = ref matrix.Rows[index];
            var scale = rowScales[index] = ScaleFor(coefficients.AsSpan(row.Start..row.End));
            var loaded = rows[index] = row.Start == row.End ? solver.MakeConstraint(0, 0, "") : solver.MakeConstraint(scale * row.Lower, scale * row.Upper, "");
            for (var term = row.Start; term < row.End; term++)
                loaded.SetCoefficient(Columns[indexes[term]], scale * coefficients[term]);
        }

        if (withObjective)
            LoadObjective(matrix);
    }

    public NativeSolver Solver { get; }

    public Variable[] Columns { get; }

    /// <summary>What the objective was multiplied by.</summary>
    public double CostScale { get; private set; } = 1;

    public double[] Values() => Array.ConvertAll(Columns, column => column.SolutionValue());

    public double[] Duals() => [.. rows.Select((row, index) => row.DualValue() * rowScales[index] / CostScale)];

    public void Dispose() => Solver.Dispose();

    /// <summary>A power of two, so that scaling changes no digit.</summary>
    private static double ScaleFor(ReadOnlySpan<double> coefficients)
    {
        var (smallest, largest) = (double.PositiveInfinity, 0.0);
        foreach (var coefficient in coefficients)
        {
            var size = Math.Abs(coefficient);
            (smallest, largest) = (size < smallest ? size : smallest, size > largest ? size : largest);
        }

        return smallest >= SmallestUnscaled ? 1 : Math.ScaleB(1, Math.Clamp(-(Math.ILogB(smallest) + Math.ILogB(largest)) / 2, 0, Math.Max(0, 24 - Math.ILogB(largest))));
    }

    private void LoadObjective(SparseMilp matrix)
    {
        var largest = 0.0;
        foreach (ref var column in matrix.Columns)
            largest = Math.Max(largest, Math.Abs(column.Cost));
        if (largest is > 0 and < 1)
            CostScale = Math.ScaleB(1, Math.Min(-Math.ILogB(largest), 40));

        var objective = Solver.Objective();
        for (var index = 0; index < Columns.Length; index++)
        {
            if (matrix.Columns[index].Cost != 0)
                objective.SetCoefficient(Columns[index], CostScale * matrix.Columns[index].Cost);
        }

        objective.SetOffset(CostScale * matrix.Offset);
        objective.SetMinimization();
    }
}
