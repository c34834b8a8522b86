using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>
/// A problem's tables and their columns, found but not yet checked. Which columns count depends on where the splits come from.
/// </summary>
internal sealed class OpenedTables
{
    public OpenedTables(TableSet tables)
    {
        RefuseEmptyFolder(tables);
        Components = tables.Read(Schemas.Components);
        if (tables.Has(Schemas.Splits.Name))
        {
            Splits = tables.Read(Schemas.Splits);
            HasSizes = Splits.Has(ShortcutField.CondenserTemperature);
        }

        // Other problems may have columns of these names that were never meant for the shortcut method.
        if (Splits is null || HasSizes)
        {
            Components = tables.Read(Schemas.ComponentsWithProperties);
            HasProperties = Components.Has(ShortcutField.BoilingPoint) || Components.Has(ShortcutField.HeatOfVaporization);
        }

        if (HasSizes)
        {
            Splits = tables.Read(Schemas.SplitsWithSizes);
        }
        else if (HasProperties)
        {
            // This warns of a file that looks like a misnamed splits table.
            tables.Read(Schemas.NoSplits);
            Economics = tables.Read(Schemas.Economics);
        }
        else if (Splits is null && (Components.IsReadable || !tables.Has(Schemas.Components.Name)))
        {
            // Components that cannot be read may have the properties that make the splits needless.
            ReportMissingSplits(tables);
        }

        Utilities = tables.Read(Schemas.Utilities);
        Columns = tables.Read(Schemas.Columns);
        Pipes = tables.Read(Schemas.Pipes);
        if (Splits is not null && tables.Has(Schemas.Economics.Name))
        {
            tables.Warn(
                new(tables.SourceOf(Schemas.Economics.Name), null, null, "It is not read, since the splits table gives the costs."));
        }
    }

    public InputTable Components { get; }

    /// <summary>Null if there is no such table.</summary>
    public InputTable? Splits { get; }

    /// <summary>Null unless the splits are derived.</summary>
    public InputTable? Economics { get; }

    public InputTable Utilities { get; }

    public InputTable Columns { get; }

    public InputTable Pipes { get; }

    /// <summary>The splits table is like a derived one: it has temperatures that limit the utilities, and sizes.</summary>
    public bool HasSizes { get; }

    /// <summary>The components' properties are read, and so all quantities are in the shortcut method's units.</summary>
    public bool HasProperties { get; }

    private static void RefuseEmptyFolder(TableSet tables)
    {
        const string Advice = "It needs components.csv, splits.csv and utilities.csv, or one workbook; 'supergen init' writes them.";
        var hasNone = Directory.Exists(tables.Path) && !Schemas.All.Any(schema => tables.Has(schema.Name));
        if (hasNone && !Directory.EnumerateFiles(tables.Path, "*.xls?").Any())
        {
            throw new InputException(tables.Path, $"The folder holds no tables. {Advice}");
        }
    }

    private static void ReportMissingSplits(TableSet tables)
    {
        const string Otherwise = "To derive it instead, give the components a boiling_point and a heat_of_vaporization.";
        try
        {
            tables.Load(inner => inner.Read(Schemas.Splits));
        }
        catch (TableException missing) when (missing.Problems is [var problem])
        {
            var seemsMisnamed = problem.Message.EndsWith("rename it.", StringComparison.Ordinal);
            tables.Error(seemsMisnamed ? problem : problem with { Message = $"{problem.Message} {Otherwise}" });
        }
    }
}
