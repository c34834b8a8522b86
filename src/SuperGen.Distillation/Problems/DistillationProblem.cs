using SuperGen.Tables;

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
        var contents = tables.Check(heatIntegration);
        Components = [.. contents.Components];
        Splits = [.. contents.Splits];
        Utilities = [.. contents.Utilities];
        Columns = [.. contents.Equipment.Columns];
        Pipes = [.. contents.Equipment.Pipes];
        Warnings = [.. contents.Warnings];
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
    public static DistillationProblem Read(string path, bool heatIntegration = false) =>
        new(new ProblemTables(ProblemTables.Open(path)), heatIntegration);

    /// <summary>Throws an <see cref="InputException"/> if a temperature is missing, or the problem is too large for heat integration.</summary>
    internal void CheckHeatIntegration() => tables.Check(heatIntegration: true);

    private static ProblemTables TablesOf(
        IEnumerable<Component> components, IEnumerable<Split> splits, IEnumerable<Utility> utilities, IEnumerable<ColumnOption> columns, IEnumerable<Pipe> pipes)
    {
        ArgumentNullException.ThrowIfNull(components);
        ArgumentNullException.ThrowIfNull(splits);
        ArgumentNullException.ThrowIfNull(utilities);
        return new(TableSet.Of(
            Schemas.Components.SheetOf(components.Select(row => new CellValue[] { row.Name, row.Flow })),
            Schemas.Splits.SheetOf(splits.Select(row =>
                new CellValue[] { row.Name, row.FixedCost, row.VariableCost, row.HeatDuty, row.TemperatureDifference })),
            Schemas.Utilities.SheetOf(utilities.Select(row => new CellValue[] { row.Name, row.IsHot ? "hot" : "cold", row.Price, row.Temperature })),
            Schemas.Columns.SheetOf(columns.Select(row => new CellValue[] { row.Split.Name, row.Column, row.FixedCost, row.VariableCost })),
            Schemas.Pipes.SheetOf(pipes.Select(row => new CellValue[] { row.From ?? EquipmentReader.Feed, row.To, row.Cost }))));
    }
}
