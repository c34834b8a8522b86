using SuperGen.Collecting;

namespace SuperGen.Scaling;

/// <summary>What the numbers of a program say of the sizes of its continuous variables.</summary>
internal sealed class SizeEvidence
{
    private readonly DisjunctiveProgram program;
    private readonly int[] firstUses;
    private readonly int[] rowsOfUses;

    public SizeEvidence(DisjunctiveProgram program)
    {
        this.program = program;
        var count = program.Variables.Count;
        (Floors, Limits, Prices) = (new double[count], new double[count], new double[count]);
        (Constants, firstUses) = (new double[program.Rows.Count], new int[count + 2]);
        for (var index = 0; index < count; index++)
        {
            var (lower, upper) = (program.Variables[index].Lower, program.Variables[index].Upper);
            var widest = Math.Max(Math.Abs(lower), Math.Abs(upper));
            Floors[index] = Math.Max(0, Math.Max(lower, -upper));
            Limits[index] = widest is > 0 and < Collecting.Limits.LargestNumber ? widest : double.PositiveInfinity;
        }

        for (var index = 0; index < program.Rows.Count; index++)
        {
            if (program.Rows[index].IsComparison)
                ReadComparison(index);
            else if (program.IsInObjective(program.Rows[index]))
                ReadCost(program.Rows[index]);
        }

        rowsOfUses = ListUses();
    }

    /// <summary>By variable: a size that it must reach, in some design.</summary>
    public double[] Floors { get; }

    /// <summary>By variable: the smallest of its bound and the constants that it is compared with.</summary>
    public double[] Limits { get; }

    /// <summary>By variable: the size of its largest cost.</summary>
    public double[] Prices { get; }

    /// <summary>By row: the largest constant that its continuous terms can be compared with.</summary>
    public double[] Constants { get; }

    /// <summary>The rows that no design meets with all continuous variables at 0, and by how much.</summary>
    public List<(int Row, double Amount)> Demands { get; } = [];

    /// <summary>The sizes of the costs of decisions.</summary>
    public List<double> FixedCosts { get; } = [];

    public ReadOnlySpan<int> RowsOf(int variable) => rowsOfUses.AsSpan(firstUses[variable]..firstUses[variable + 1]);

    private static double Shortfall(Relation relation, double right) => relation switch
    {
        Relation.AtMost => -right,
        Relation.AtLeast => right,
        _ => Math.Abs(right),
    };

    private void ReadCost(in Row row)
    {
        if (row.Scope > 0 && row.Right != 0)
            FixedCosts.Add(Math.Abs(row.Right));
        for (var term = row.Start; term < row.End; term++)
        {
            var (variable, price) = (program.Terms.Indexes[term], Math.Abs(program.Terms.Coefficients[term]));
            if (program.Variables[variable].IsInteger)
                FixedCosts.Add(price);
            else
                Prices[variable] = Math.Max(Prices[variable], price);
        }
    }

    /// <summary>Whole numbers count as a part of the constant, each at 0 or 1.</summary>
    private void ReadComparison(int index)
    {
        var row = program.Rows[index];
        var (least, most, continuous) = (row.Right, row.Right, 0);
        for (var term = row.Start; term < row.End; term++)
        {
            var (variable, coefficient) = (program.Terms.Indexes[term], program.Terms.Coefficients[term]);
            if (program.Variables[variable].IsInteger)
            {
                (least, most) = (least - Math.Max(coefficient, 0), most - Math.Min(coefficient, 0));
                continue;
            }

            continuous++;
            firstUses[variable + 2]++;
        }

        var constant = Constants[index] = Math.Max(Math.Abs(least), Math.Abs(most));
        var (one, other) = (Shortfall(row.Relation, least), Shortfall(row.Relation, most));
        if (continuous > 0 && row.Scope == 0 && Math.Min(one, other) > 0)
            Demands.Add((index, Math.Min(one, other)));
        for (var term = row.Start; term < row.End && constant > 0; term++)
        {
            var (variable, coefficient) = (program.Terms.Indexes[term], Math.Abs(program.Terms.Coefficients[term]));
            var shortfall = Math.Max(one, other);
            if (continuous == 1)
                Floors[variable] = Math.Max(Floors[variable], shortfall / coefficient);
            if (continuous > 1 || shortfall <= 0)
                Limits[variable] = Math.Min(Limits[variable], (shortfall > 0 ? shortfall : constant) / coefficient);
        }
    }

    private int[] ListUses()
    {
        for (var index = 1; index < firstUses.Length; index++)
            firstUses[index] += firstUses[index - 1];
        var rows = new int[firstUses[^1]];
        for (var index = 0; index < program.Rows.Count; index++)
        {
            var row = program.Rows[index];
            for (var term = row.Start; term < row.End && row.IsComparison; term++)
            {
                if (program.Terms.Indexes[term] is var variable && !program.Variables[variable].IsInteger)
                    rows[firstUses[variable + 1]++] = index;
            }
        }

        return rows;
    }
}
