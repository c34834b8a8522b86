using SuperGen.Collecting;
using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>
/// The LP that is left once the decisions are rounded and fixed: the rows of the scopes that are on, as the user wrote
/// them. It has no copies and no derived bounds, so nothing can trickle through a unit that is off.
/// </summary>
internal sealed class FixedDesign
{
    private readonly DisjunctiveProgram program;
    private readonly double[] values;
    private readonly int[] columns;
    private readonly double[] proposed;

    /// <param name="program">The program.</param>
    /// <param name="proposed">A value for each of its variables.</param>
    /// <param name="freeIntegers">Fixes only the binaries, which leaves a MILP.</param>
    public FixedDesign(DisjunctiveProgram program, double[] proposed, bool freeIntegers = false)
    {
        (this.program, values, columns) = (program, new double[program.Variables.Count], new int[program.Variables.Count]);
        this.proposed = proposed;
        Matrix = new(values.Length, program.Rows.Count, program.Terms.Count);
        var on = new bool[program.Scopes.Count];
        on[0] = true;
        for (var scope = 1; scope < on.Length; scope++)
            on[scope] = on[program.Scopes[scope].Parent] && proposed[program.Scopes[scope].Binary] > 0.5;
        for (var index = 0; index < values.Length; index++)
        {
            var variable = program.Variables[index];
            var isFree = on[variable.Home] && (!variable.IsInteger || (freeIntegers && !variable.IsBinary));
            columns[index] = isFree ? Matrix.Columns.Add(new(variable.Lower, variable.Upper, 0, new(LabelKind.Variable, index), variable.IsInteger)) : -1;
            values[index] = on[variable.Home] && !isFree ? Math.Round(proposed[index]) + 0.0 : 0;
        }

        for (var row = 0; row < program.Rows.Count; row++)
        {
            if (on[program.Rows[row].Scope])
                AddRow(row);
        }
    }

    public SparseMilp Matrix { get; }

    public static List<Marginal> Marginals(Design design)
    {
        var (program, lp) = (design.Program, new FixedDesign(design.Program, design.Values));
        var duals = Backend.Run(lp.Matrix, SolverSettings.Linear, SolveClock.Unlimited(), withDuals: true).Duals
            ?? throw new InvalidOperationException("The LP solver gave no marginal values for this design.");
        var rows = Enumerable.Range(0, duals.Length)
            .Select(index => (Row: program.Rows[lp.Matrix.Rows[index].Label.Subject], Dual: duals[index]))
            .Where(item => item.Row.Kind is RowKind.Constraint or RowKind.Balance && design.IsOn(program.Tree.ScopeOf(item.Row.Origin)))
            .ToArray();
        var paths = UniqueNames.Of(rows.Select(item => program.Tree.Paths.Of(item.Row.Origin)), "#", []);
        return [.. rows.Select((item, i) => new Marginal(paths[i], item.Row.Kind == RowKind.Balance, (program.Maximizes ? -item.Dual : item.Dual) + 0.0))];
    }

    /// <summary>The same design at the same cost, with variables that stray to a huge bound for nothing brought back.</summary>
    public static Design WithSmallValues(Design design, double huge)
    {
        var lp = new FixedDesign(design.Program, design.Values);
        var matrix = lp.Matrix;
        if (!Array.Exists(design.Values, value => Math.Abs(value) > huge))
            return design;
        for (var index = 0; index < matrix.Columns.Count; index++)
        {
            ref var column = ref matrix.Columns[index];
            matrix.Terms.Append(index, column.Cost);
            var value = design.Values[column.Label.Subject];
            column.Cost = Math.Abs(value) > huge ? Math.Sign(value) : 0;
            (column.Lower, column.Upper) = (column.Cost > 0 ? Math.Max(column.Lower, 0) : column.Lower, column.Cost < 0 ? Math.Min(column.Upper, 0) : column.Upper);
        }

        matrix.AddRow(double.NegativeInfinity, design.Cost - matrix.Offset, new(LabelKind.Cut, 0));
        return lp.Solve().Design is { } small ? new(design.Program, small.Values, design.Cost) : design;
    }

    /// <summary>It takes no time limit: it is short, and a design found at the limit needs it most.</summary>
    public (SolveStatus Status, Design? Design) Solve(SolveClock? integerClock = null)
    {
        var claim = integerClock is null ? Backend.DecideLinear(Matrix, SolveClock.Unlimited()) : Backend.Decide(Matrix, new(Solver.Scip), integerClock);

        // In large units, rounding alone can exceed a solver's tolerance.
        if (claim.Status is SolveStatus.Infeasible or SolveStatus.Failed && integerClock is null && Array.Exists(proposed, value => Math.Abs(value) > 1e6))
            claim = Backend.DecideLinear(Matrix, SolveClock.Unlimited(), [.. Matrix.Columns.Span.ToArray().Select(column => Math.Abs(proposed[column.Label.Subject]))]);
        if (claim.Status == SolveStatus.Unbounded || claim.Columns is not { } solved)
            return (claim.Status, null);

        var cost = Matrix.Offset;
        for (var index = 0; index < solved.Length; index++)
        {
            var column = Matrix.Columns[index];
            var value = values[column.Label.Subject] = column.IsInteger ? Math.Round(solved[index]) : Math.Clamp(solved[index], column.Lower, column.Upper);
            cost += column.Cost * value;
        }

        return (claim.Status, new(program, values, cost));
    }

    private void AddRow(int index)
    {
        var row = program.Rows[index];
        if (!row.IsComparison && !program.IsInObjective(row))
            return;
        var (right, largest) = (row.Right, Math.Abs(row.Right));
        for (var term = row.Start; term < row.End; term++)
        {
            var (variable, coefficient) = (program.Terms.Indexes[term], program.Terms.Coefficients[term]);
            if (columns[variable] < 0)
                (right, largest) = (right - coefficient * values[variable], Math.Max(largest, Math.Abs(coefficient * values[variable])));
            else if (row.IsComparison)
                Matrix.Terms.Append(columns[variable], coefficient);
            else
                Matrix.Columns[columns[variable]].Cost += coefficient;
        }

        if (row.IsComparison)
            Matrix.AddRow(row.Relation, Math.Abs(right) < 1e-12 * largest ? 0 : right, new(LabelKind.Row, index));
        else
            Matrix.Offset -= right;
    }
}
