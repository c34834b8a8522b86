using SuperGen.Collecting;

namespace SuperGen.Solving;

/// <summary>A value for each variable of a program, and the objective as it is minimized.</summary>
internal sealed class Design(DisjunctiveProgram program, double[] values, double cost, bool isRelaxed = false)
{
    private double[]? totalCosts;

    public DisjunctiveProgram Program => program;

    public double[] Values => values;

    public double Cost => cost;

    public bool IsRelaxed => isRelaxed;

    public double BinaryOf(int scope) => scope == 0 ? 1 : values[program.Scopes[scope].Binary];

    public bool IsOn(int scope) => BinaryOf(scope) > 0.5;

    /// <returns>NaN in a relaxation, where a block that is partly on has a cost on a foreign variable.</returns>
    public double TotalCostOf(int block) => (totalCosts ??= TotalCosts())[block];

    private double[] TotalCosts()
    {
        var (tree, totals) = (program.Tree, new double[program.Tree.Blocks.Count]);
        foreach (var row in program.Rows)
        {
            var share = row.Kind == RowKind.Cost ? BinaryOf(row.Scope) : 0;
            if (share < 1e-9)
                continue;
            var paid = -row.Right * share;
            for (var term = row.Start; term < row.End; term++)
            {
                var variable = program.Terms.Indexes[term];
                var isKnown = share > 1 - 1e-9 || program.IsWithin(program.Variables[variable].Home, row.Scope);
                paid += isKnown ? program.Terms.Coefficients[term] * values[variable] : double.NaN;
            }

            totals[tree.OwnerOf(row.Origin)] += paid;
        }

        for (var block = totals.Length - 1; block > 0; block--)
            totals[tree.Blocks[block].Parent] += totals[block];
        return totals;
    }
}

/// <summary>How a search ended. The bound is on the objective as it is minimized.</summary>
internal sealed record Outcome(SolveStatus Status, Design? Design, double Bound, string? Reason = null)
{
    public ModelWarning[] Warnings { get; init; } = [];

    public static Outcome Without(SolveStatus status, string? reason = null) =>
        new(status, null, status == SolveStatus.Infeasible ? double.PositiveInfinity : double.NegativeInfinity, reason);
}
