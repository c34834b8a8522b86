namespace SuperGen.Distillation;

/// <summary>A feed, the splits that may take it apart, and what they cost. It is checked, and never changes.</summary>
public sealed class DistillationProblem
{
    private readonly ProblemTables tables;

    /// <summary>Makes a problem in code, with the same checks as one that is read from tables.</summary>
    /// <exception cref="InputException">The data has mistakes. Rows count from 1.</exception>
    public DistillationProblem(
        IEnumerable<Component> components,
        IEnumerable<Split> splits,
        IEnumerable<Utility> utilities,
        IEnumerable<ColumnOption>? columns = null,
        IEnumerable<Pipe>? pipes = null)
        : this(TablesOf(components, splits, utilities, columns ?? [], pipes ?? []), heatIntegration: false)
    {
    }

    internal DistillationProblem(ProblemTables tables, bool heatIntegration)
    {
        this.tables = tables;
        var (contents, warnings) = tables.Check(heatIntegration);
        Components = [.. contents.Components];
        Splits = [.. contents.Splits];
        Utilities = [.. contents.Utilities];
        Columns = [.. contents.Equipment.Columns];
        Pipes = [.. contents.Equipment.Pipes];
        Warnings = [.. warnings];
    }

    /// <summary>The feed's components, lightest first.</summary>
    public IReadOnlyList<Component> Components { get; }

    /// <summary>The allowed splits. Each is part of some sequence that takes the feed apart.</summary>
    public IReadOnlyList<Split> Splits { get; }

    /// <summary>The utilities: at least one hot and one cold.</summary>
    public IReadOnlyList<Utility> Utilities { get; }

    /// <summary>Which column can do which split. Empty without a <c>columns</c> table.</summary>
    public IReadOnlyList<ColumnOption> Columns { get; }

    /// <summary>The connections that have a price.</summary>
    public IReadOnlyList<Pipe> Pipes { get; }

    /// <summary>What looked wrong in the input, but did not stop it from being used.</summary>
    public IReadOnlyList<InputProblem> Warnings { get; }

    /// <summary>Reads a folder of CSV files, or a workbook.</summary>
    /// <param name="path">The folder or the workbook.</param>
    /// <param name="heatIntegration">Whether to require what heat integration needs.</param>
    /// <exception cref="InputException">The tables cannot be read, or have mistakes.</exception>
    public static DistillationProblem Read(string path, bool heatIntegration = false) => new(ProblemTables.Load(path), heatIntegration);

    /// <summary>Throws an <see cref="InputException"/> if a temperature is missing, or the problem is too large for heat integration.</summary>
    internal void CheckHeatIntegration() => tables.Check(heatIntegration: true);

    private static ProblemTables TablesOf(
        IEnumerable<Component> components, IEnumerable<Split> splits, IEnumerable<Utility> utilities, IEnumerable<ColumnOption> columns, IEnumerable<Pipe> pipes)
    {
        ArgumentNullException.ThrowIfNull(components);
        ArgumentNullException.ThrowIfNull(splits);
        ArgumentNullException.ThrowIfNull(utilities);
        static Cell Text(string? text) => new(Names.Clean(text ?? ""));

        BoundTable[] tables =
        [
            BoundTable.Of(Schema.Components, components.Select(row => new[] { Text(row.Name), Cell.Of(row.Flow) })),
            BoundTable.Of(Schema.Splits, splits.Select(row => new[] { Text(row.Name), Cell.Of(row.FixedCost), Cell.Of(row.VariableCost), Cell.Of(row.HeatDuty), Cell.Of(row.TemperatureDifference) })),
            BoundTable.Of(Schema.Utilities, utilities.Select(row => new[] { Text(row.Name), Text(row.IsHot ? "hot" : "cold"), Cell.Of(row.Price), Cell.Of(row.Temperature) })),
            BoundTable.Of(Schema.Columns, columns.Select(row => new[] { Text(row.Split.Name), Text(row.Column), Cell.Of(row.FixedCost), Cell.Of(row.VariableCost) })),
            BoundTable.Of(Schema.Pipes, pipes.Select(row => new[] { Text(row.From ?? EquipmentReader.Feed), Text(row.To), Cell.Of(row.Cost) })),
        ];
        return new(tables, new());
    }
}
