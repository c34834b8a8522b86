using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Checks a problem's tables against each other, and keeps what they say. It goes on after a mistake, to find the rest.</summary>
internal sealed class ProblemReader
{
    /// <summary>Null where the components are in doubt, so that no split can be judged.</summary>
    private SplitNotation? notation;

    public ProblemReader(TableSet tables, bool heatIntegration)
    {
        var opened = Open(tables);
        InputTable? Readable(TableSchema schema) => opened[schema] is { IsReadable: true } table ? table : null;
        if (heatIntegration)
        {
            opened[Schemas.Splits].Require(Field.TemperatureDifference, "heat integration", "kelvin");
            opened[Schemas.Utilities].Require(Field.Temperature, "heat integration", "kelvin");
        }

        if (Readable(Schemas.Components) is { } components)
        {
            ReadComponents(components, heatIntegration);
        }

        var listed = Readable(Schemas.Splits) is { } splits ? ReadSplits(splits) : null;
        if (Readable(Schemas.Utilities) is { } utilities)
        {
            ReadUtilities(utilities);
        }

        Equipment = new(notation, listed, Splits);
        Equipment.Read(Readable(Schemas.Columns), Readable(Schemas.Pipes));
        Warnings = [.. tables.Warnings.Select(InputProblem.Of)];
    }

    public List<InputProblem> Warnings { get; }

    public List<Component> Components { get; } = [];

    public List<Split> Splits { get; } = [];

    public List<Utility> Utilities { get; } = [];

    public EquipmentReader Equipment { get; }

    /// <summary>Finds the tables and their columns, and checks no value yet.</summary>
    public static Dictionary<TableSchema, InputTable> Open(TableSet tables)
    {
        var hasNone = Directory.Exists(tables.Path) && !Schemas.All.Any(schema => tables.Has(schema.Name));
        return hasNone && !Directory.EnumerateFiles(tables.Path, "*.xls?").Any()
            ? throw new InputException(
                tables.Path, "The folder holds no tables. It needs components.csv, splits.csv and utilities.csv, or one workbook; 'supergen init' writes them.")
            : Schemas.All.ToDictionary(schema => schema, tables.Read);
    }

    public static SplitSpan? ReadSpan(InputTable table, InputRow row, SplitNotation? notation)
    {
        var text = table.Text(row, Field.Split);
        var span = text is null ? null : notation?.Find(text);
        if (span is null && text is not null && notation is not null)
        {
            table.Error(row, Field.Split, notation.Fault(text));
        }

        table.IsComplete &= span is not null;
        return span;
    }

    private void ReadComponents(InputTable table, bool heatIntegration)
    {
        var count = table.Rows.Count;
        if (count > InputLimits.Components)
        {
            table.Error(null, null, $"It lists {count} components, and the limit is {InputLimits.Components}. Lump neighbours that need not be separated.");
            return;
        }

        if (heatIntegration && count > InputLimits.HeatIntegratedComponents)
        {
            table.Error(null, null, $"It lists {count} components, and the limit with heat integration is {InputLimits.HeatIntegratedComponents}. Lump neighbours, or solve without heat integration.");
        }

        foreach (var row in table.Rows)
        {
            var (name, flow) = (table.Name(row, Field.Component), table.Flow(row));
            if (name is not null && !SplitNotation.CanName(name))
            {
                table.Error(row, Field.Component, $"{Names.Quote(name)} cannot be told from the marks in a split. Use a name with a letter or a digit.");
                table.IsComplete = false;
            }
            else if (name is not null && table.IsFirst(row, Field.Component, Names.Key(name), Names.Quote(name)))
            {
                Components.Add(new(name, flow));
            }
        }

        if (table.IsComplete && Components.Count < 2)
        {
            table.Error(null, null, "There is nothing to separate. List at least two components.");
        }
        else if (table.IsComplete)
        {
            notation = new([.. Components.Select(component => component.Name)]);
        }
    }

    /// <summary>The splits that the table lists, dead ends included, or null if some are in doubt.</summary>
    private HashSet<SplitSpan>? ReadSplits(InputTable table)
    {
        List<(InputRow Row, Split Split)> listed = [];
        foreach (var row in table.Rows)
        {
            var span = ReadSpan(table, row, notation);
            var split = new Split(
                span is null ? "" : notation!.Name(span.Value),
                table.Amount(row, Field.FixedCost),
                table.Amount(row, Field.VariableCost),
                table.Amount(row, Field.HeatDuty),
                table.TemperatureDifference(row));
            if (span is var (first, cut, last) && table.IsFirst(row, Field.Split, span, Names.Quote(split.Name)))
            {
                listed.Add((row, split with { First = first, Cut = cut, Last = last }));
            }
        }

        if (notation is null || !table.IsComplete)
        {
            return null;
        }

        KeepUsable(table, listed, notation);
        return [.. listed.Select(entry => entry.Split.Span)];
    }

    private void KeepUsable(InputTable table, List<(InputRow Row, Split Split)> listed, SplitNotation names)
    {
        string Quote((int First, int Last) mixture) => Names.Quote(names.Mixture(mixture.First, mixture.Last));

        var network = new SplitNetwork(Components.Count, [.. listed.Select(entry => entry.Split)]);
        if (!network.HasSequence)
        {
            var ends = network.DeadEnds().Take(5).ToList();
            var example = Names.Quote(names.Name(new(ends[0].First, ends[0].First, ends[0].Last)));
            table.Error(null, Field.Split, $"No sequence of the listed splits takes the feed apart: nothing splits {string.Join(" or ", ends.Select(Quote))}. Add a split such as {example}.");
            return;
        }

        foreach (var (row, split) in listed)
        {
            if (network.StuckProduct(split) is { } product)
            {
                table.Warn(row, Field.Split, $"{Names.Quote(split.Name)} is dropped: it leads to a dead end, as the listed splits cannot take {Quote(product)} apart.");
            }
            else if (!network.IsFed(split))
            {
                table.Warn(row, Field.Split, $"{Names.Quote(split.Name)} is dropped: no sequence of the listed splits makes {Quote((split.First, split.Last))}.");
            }
            else
            {
                Splits.Add(split);
            }
        }
    }

    private void ReadUtilities(InputTable table)
    {
        HashSet<bool?> kinds = [];
        foreach (var row in table.Rows)
        {
            var (name, isHot) = (table.Name(row, Field.Utility), IsHot(table, row));
            var leastLikely = isHot == true ? Temperatures.ZeroCelsius : Temperatures.ColdestLikely;
            var (price, temperature) = (table.Amount(row, Field.Price), table.Temperature(row, Field.Temperature, leastLikely));
            var utility = new Utility(name ?? "", isHot == true, price, temperature);
            kinds.Add(isHot);
            if (name is not null && table.IsFirst(row, Field.Utility, Names.Key(name), Names.Quote(name)))
            {
                Utilities.Add(utility);
            }
        }

        foreach (var (isHot, kind) in new[] { (true, "hot"), (false, "cold") })
        {
            if (table.IsComplete && !kinds.Contains(null) && !kinds.Contains(isHot))
            {
                table.Error(null, Field.Kind, $"There is no {kind} utility. Add a row whose kind is {kind}.");
            }
        }
    }

    private static bool? IsHot(InputTable table, InputRow row)
    {
        var kind = table.Text(row, Field.Kind);
        switch (kind is null ? null : Names.Word(kind))
        {
            case "hot" or "heating" or "hotutility":
                return true;
            case "cold" or "cooling" or "coldutility":
                return false;
            case not null:
                table.Error(row, Field.Kind, $"{Names.Quote(kind!)} is not a kind of utility. Write hot or cold.");
                break;
        }

        return null;
    }
}
