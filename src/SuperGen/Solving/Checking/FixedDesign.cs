using SuperGen.Collecting;
using SuperGen.Matrix;
using SuperGen.Nonlinear;
using SuperGen.Scaling;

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
    /// <param name="freeIntegers">Fixes only the binaries.</param>
    public FixedDesign(DisjunctiveProgram program, double[] proposed, bool freeIntegers = false)
    {
        (this.program, values, columns) = (program, new double[program.Variables.Count], new int[program.Variables.Count]);
        this.proposed = proposed;
        Matrix = new(values.Length, program.Rows.Count, program.Terms.Count);
        var on = new bool[program.Scopes.Count];
        on[0] = true;
        for (var scope = 1; scope < on.Length; scope++)
            on[scope] = on[program.Scopes[scope].Parent] && program.IsOn(scope, proposed);
        for (var index = 0; index < values.Length; index++)
        {
            var variable = program.Variables[index];
            var isFree = on[variable.Home] && (!variable.IsInteger || (freeIntegers && !variable.IsBinary));
            columns[index] = isFree ? Matrix.Columns.Add(new(variable.Lower, variable.Upper, 0, new(LabelKind.Variable, index), variable.IsInteger)) : -1;
            if (on[variable.Home] && !isFree)
                values[index] = Math.Round(proposed[index]) + 0.0;
        }

        if (Enumerable.Range(0, values.Length).Any(IsOutOfBounds))
            Matrix.AddRow(Relation.AtLeast, 1, new(LabelKind.Cut, 0));
        for (var row = 0; row < program.Rows.Count; row++)
        {
            if (on[program.Rows[row].Scope])
                AddRow(row);
        }

        bool IsOutOfBounds(int index) => on[program.Variables[index].Home] && columns[index] < 0
            && (values[index] < program.Variables[index].Lower || values[index] > program.Variables[index].Upper);
    }

    public SparseMilp Matrix { get; }

    public static List<Marginal> Marginals(Design design)
    {
        var (program, lp) = (design.Program, new FixedDesign(design.Program, design.Values));
        var duals = (program.Definitions.Count > 0 ? NonlinearSearch.Duals(design, lp.Matrix) : lp.Checked(Sizes.Around(program, design.Values)).Solve().Point?.Duals)
            ?? throw new InvalidOperationException("The LP solver gave no marginal values for this design.");
        var rows = Enumerable.Range(0, duals.Length)
            .Select(index => (Row: program.Rows[lp.Matrix.Rows[index].Label.Subject], Dual: duals[index]))
            .Where(item => item.Row.Kind is RowKind.Constraint or RowKind.Balance && design.IsOn(program.Tree.ScopeOf(item.Row.Origin)))
            .ToArray();
        var paths = UniqueNames.Of(rows.Select(item => program.Tree.Paths.Of(item.Row.Origin)), "#", []);
        return [.. rows.Select((item, i) => new Marginal(paths[i], item.Row.Kind == RowKind.Balance, (program.Maximizes ? -item.Dual : item.Dual) + 0.0))];
    }

    /// <summary>It takes no time limit: it is short, and a design found at the limit needs it most.</summary>
    public CheckedLp Checked(Sizes sizes) => new(Matrix, sizes.OfColumns(Matrix), SolveClock.Unlimited());

    /// <summary>The best design with these decisions, proved by its duals.</summary>
    public (SolveStatus Status, Design? Design) Solve(Sizes sizes)
    {
        var (status, point) = Checked(sizes).Solve();
        return (status, point is null ? null : DesignAt(point));
    }

    /// <summary>The proposed values, mended just enough to meet every row. They need not be the best for their decisions.</summary>
    public Design? AsProposed(Sizes sizes)
    {
        var (columnSizes, withoutCosts) = (sizes.OfColumns(Matrix), new SparseMilp(Matrix.Columns.Copy(), Matrix.Rows, Matrix.Terms));
        var start = new double[columnSizes.Length];
        for (var index = 0; index < start.Length; index++)
        {
            var value = proposed[Matrix.Columns[index].Label.Subject];
            start[index] = Math.Abs(value) < Tolerances.Feasibility * columnSizes[index] ? 0 : value;
            withoutCosts.Columns[index].Cost = 0;
        }

        var guess = new LpPoint(withoutCosts, columnSizes, start, new double[Matrix.Rows.Count]);
        return new CheckedLp(withoutCosts, columnSizes, SolveClock.Unlimited()).Solve(guess).Point is { } point ? DesignAt(point) : null;
    }

    private Design DesignAt(LpPoint point)
    {
        var (all, cost) = ((double[])values.Clone(), Matrix.Offset);
        foreach (var (index, value) in point.Values.Index())
        {
            all[Matrix.Columns[index].Label.Subject] = value;
            cost += Matrix.Columns[index].Cost * value;
        }

        return new(program, all, cost);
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
            Matrix.AddRow(row.Relation, Math.Abs(right) < Tolerances.SolverNoise * largest ? 0 : right, new(LabelKind.Row, index));
        else
            Matrix.Offset -= right;
    }
}
