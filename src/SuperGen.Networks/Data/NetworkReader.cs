using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Turns checked rows into <see cref="NetworkData"/>.</summary>
internal sealed class NetworkReader
{
    private readonly TableSet tables;
    private readonly NetworkRows rows;
    private readonly DeadEnds deadEnds;
    private readonly Spellings materials;
    private readonly Spellings impacts;

    private NetworkReader(TableSet tables, NetworkRows rows, DeadEnds deadEnds)
    {
        (this.tables, this.rows, this.deadEnds) = (tables, rows, deadEnds);
        materials = new([.. rows.Recipes.Select(row => row.Material), .. rows.Markets.Select(row => row.Material)]);
        var columns = rows.Units.Select(row => row.Impacts).Concat(rows.Markets.Select(row => row.Impacts));
        impacts = new(columns.SelectMany(amounts => amounts?.Keys ?? []));
    }

    /// <exception cref="TableException">The tables have mistakes.</exception>
    public static NetworkData Read(TableSet tables)
    {
        var (rows, deadEnds) = tables.Load(Checked);
        return new NetworkReader(tables, rows, deadEnds).Assemble();
    }

    private static (NetworkRows, DeadEnds) Checked(TableSet tables)
    {
        var rows = new NetworkRows(tables);
        new RowChecks(tables, rows).Run();
        var deadEnds = new DeadEnds(rows);
        deadEnds.Report(tables);
        return (rows, deadEnds);
    }

    private NetworkData Assemble()
    {
        var timeline = rows.Periods.Count == 0 ? Timeline.Steady : new(rows.Periods.Select(row => new Period(row.Period, row.Duration)));
        var markets = new MarketMerger(timeline, materials, impacts).Merge(rows.Markets);
        var stores = rows.Stores.Select(row => new StoreData(row.Store, row, SizingOf(row, 0), materials[row.Material], row.Loss));
        return new(timeline, [.. Materials()], [.. Units()], [.. markets], [.. stores])
        {
            Impacts = [.. impacts.All.Select(name => (name, MeasureOfImpact(name)))],
            Currency = tables.UnitOf(TableNames.Units, "fixed_cost"),
        };
    }

    private IEnumerable<MaterialData> Materials()
    {
        var described = rows.Materials.ToDictionary(row => Names.Key(row.Material));
        var sales = rows.Markets.Where(row => row.Side == MarketSide.Sell).GroupBy(row => materials[row.Material]);
        var disposedOf = sales.Where(sale => sale.All(row => row.Price < 0)).Select(sale => sale.Key).ToHashSet();
        foreach (var name in materials.All)
        {
            var row = described.GetValueOrDefault(Names.Key(name));
            StateCategory? category = row?.Kind switch
            {
                MaterialKind.Utility => StateCategory.Utility,
                MaterialKind.Waste => StateCategory.Waste,
                MaterialKind.Material => StateCategory.Material,
                _ => disposedOf.Contains(name) ? StateCategory.Waste : null,
            };
            yield return new(name, row?.Measure, category, deadEnds.Made.Has(name), deadEnds.Taken.Has(name));
        }
    }

    private IEnumerable<UnitData> Units()
    {
        var recipes = rows.Recipes.ToLookup(row => Names.Key(row.Unit), row => (materials[row.Material], row.Rate));
        var groups = new Spellings(rows.Units.Select(row => row.Group).OfType<string>());
        return rows.Units.Select(row => new UnitData(row.Unit, row, SizingOf(row, row.MinSize), [.. recipes[Names.Key(row.Unit)]])
        {
            RunningCost = row.RunningCost,
            MinLoad = row.MinLoad,
            Group = row.Group is null ? null : groups[row.Group],
            Impacts = (row.Impacts ?? new Dictionary<string, double>())
                .ToDictionary(impact => impacts[impact.Key], impact => impact.Value),
        });
    }

    /// <summary>A column is for each unit of load or trade, so "t/MWh" adds up to "t".</summary>
    private string? MeasureOfImpact(string name)
    {
        var column = TableNames.Impact + name;
        return Measures.AmountOf(tables.UnitOf(TableNames.Markets, column) ?? tables.UnitOf(TableNames.Units, column));
    }

    private static Sizing SizingOf(ISizedRow row, double minSize) => new()
    {
        FixedCost = row.FixedCost,
        SizeCost = row.SizeCost,
        Exponent = row.Exponent,
        MinSize = minSize,
        MaxSize = row.MaxSize ?? double.PositiveInfinity,
    };
}
