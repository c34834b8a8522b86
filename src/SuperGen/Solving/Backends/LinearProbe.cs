using Google.OrTools.LinearSolver;
using SuperGen.Matrix;
using SuperGen.Reformulating;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>Answers the questions of <see cref="BoundProber"/> with GLOP, which starts each from the last basis.</summary>
internal sealed class LinearProbe(SparseMilp matrix, double magnitude = 1) : ILinearProbe
{
    private readonly LoadedMilp loaded = new(
        SolverSettings.Linear.Create(matrix.Rows.Count + matrix.Columns.Count)!, matrix, SolverSettings.Linear with { IgnoresObjective = true, Magnitude = magnitude });
    private readonly MPSolverParameters parameters = WithoutPresolve();

    public double Maximize(int column, double sign, IReadOnlyList<(int Column, double Value)> fixings)
    {
        if (fixings.Any(fixing => fixing.Value < matrix.Columns[fixing.Column].Lower || fixing.Value > matrix.Columns[fixing.Column].Upper))
            return double.NegativeInfinity;
        foreach (var (fixedColumn, value) in fixings)
            loaded.SetBounds(fixedColumn, value, value);
        loaded.Maximize(column, sign);
        var status = loaded.Solver.Solve(parameters);

        // In a larger unit, the solver's tolerance is larger too.
        var margin = 1e-6 * Math.Max(0, OldScaling.UnitOf(matrix.Columns[column], magnitude) - 1);
        var extreme = status == NativeSolver.ResultStatus.OPTIMAL ? sign * loaded.ValueOf(column) + margin : double.PositiveInfinity;

        // Only without an objective does "infeasible" never mean "unbounded".
        if (status == NativeSolver.ResultStatus.INFEASIBLE)
        {
            loaded.Maximize(column, 0);
            if (loaded.Solver.Solve(parameters) == NativeSolver.ResultStatus.INFEASIBLE)
                extreme = double.NegativeInfinity;
        }

        foreach (var (fixedColumn, _) in fixings)
            loaded.SetBounds(fixedColumn, matrix.Columns[fixedColumn].Lower, matrix.Columns[fixedColumn].Upper);
        return extreme;
    }

    public void Dispose()
    {
        parameters.Dispose();
        loaded.Dispose();
    }

    private static MPSolverParameters WithoutPresolve()
    {
        var parameters = new MPSolverParameters();
        parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        return parameters;
    }
}
