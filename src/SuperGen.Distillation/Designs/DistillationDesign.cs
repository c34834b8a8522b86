namespace SuperGen.Distillation;

/// <summary>A sequence of columns, how they are heated and cooled, and what it all costs.</summary>
public sealed class DistillationDesign
{
    internal DistillationDesign(ColumnDesign[] columns, HeatMatch[] matches, UtilityUse[] utilities, Pipe[] pipes)
    {
        (Columns, Matches, Utilities, Pipes) = (columns, matches, utilities, pipes);
        Splits = [.. columns.Select(column => column.Split.Name)];
        Costs = new(
            Fixed: columns.Sum(column => column.FixedCost),
            Variable: columns.Sum(column => column.VariableCost),
            Heating: utilities.Where(use => use.Utility.IsHot).Sum(use => use.Cost),
            Cooling: utilities.Where(use => !use.Utility.IsHot).Sum(use => use.Cost),
            Piping: pipes.Sum(pipe => pipe.Cost));
    }

    /// <summary>The total cost.</summary>
    public double Cost => Costs.Fixed + Costs.Variable + Costs.Heating + Costs.Cooling + Costs.Piping;

    /// <summary>The cost by part.</summary>
    public CostParts Costs { get; }

    /// <summary>The names of the splits, in the order of <see cref="Columns"/>.</summary>
    public IReadOnlyList<string> Splits { get; }

    /// <summary>The columns: first the feed's, then all that its top goes through, then all that its bottom does.</summary>
    public IReadOnlyList<ColumnDesign> Columns { get; }

    /// <summary>Every flow of heat: from hot utilities, between columns, and to cold utilities.</summary>
    public IReadOnlyList<HeatMatch> Matches { get; }

    /// <summary>The utilities that are used.</summary>
    public IReadOnlyList<UtilityUse> Utilities { get; }

    /// <summary>The priced connections that are used.</summary>
    public IReadOnlyList<Pipe> Pipes { get; }

    /// <summary>The splits, such as <c>AB/CD, A/B, C/D</c>.</summary>
    public override string ToString() => string.Join(", ", Splits);
}
