using SuperGen.Networks.Data;
using SuperGen.Networks.Limits;
using SuperGen.Tables;

namespace SuperGen.Networks;

/// <summary>The model that <c>supergen solve</c> makes from tables: the ready blocks, one for each row.</summary>
[Model]
public sealed partial class ProcessNetwork : Model, IHasCurrency
{
    private readonly NetworkData data;
    private readonly NetworkBlocks blocks;

    internal ProcessNetwork(NetworkData data)
    {
        this.data = data;
        blocks = new(data);
        DeadEnds = [.. data.Materials.SelectMany(ClosedMarketsOf)];
    }

    /// <summary>The periods.</summary>
    public Timeline Timeline => data.Timeline;

    /// <summary>The unit of measure in the heading of the units' <c>fixed_cost</c>, if there is one.</summary>
    public string? Currency => data.Currency;

    /// <summary>The materials, by name.</summary>
    [Block] public IReadOnlyDictionary<string, Material> Materials => blocks.Materials;

    /// <summary>The units that can be built, by name.</summary>
    [Task] public IReadOnlyDictionary<string, RecipeUnit> Units => blocks.Units;

    /// <summary>The stores that can be built, by name.</summary>
    [Equipment] public IReadOnlyDictionary<string, Store> Stores => blocks.Stores;

    /// <summary>The markets. Rows for the same material and side in different periods are one market.</summary>
    [Block] public IReadOnlyList<Market> Markets => blocks.Markets;

    internal NetworkData Data => data;

    // The reader has named these materials by their rows. Without a closed market, Build would do so again for every period.
    [Block(Hidden = true)] private Market[] DeadEnds { get; }

    [Result]
    private IEnumerable<NamedResult> Impacts =>
        data.Impacts.Select(impact => new NamedResult(impact.Name, Impact(impact.Name), impact.Measure));

    /// <summary>
    /// Reads the tables <c>units</c>, <c>recipes</c> and <c>markets</c>, and <c>periods</c>, <c>stores</c> and <c>materials</c>
    /// if they are there.
    /// </summary>
    /// <param name="tables">The tables. Warnings are added to theirs.</param>
    /// <param name="segments">
    /// Takes each curved cost as this many straight segments. Without it they are exact, and the model is nonlinear.
    /// </param>
    /// <exception cref="TableException">The tables have mistakes, or a size has no limit.</exception>
    public static ProcessNetwork Read(TableSet tables, int? segments = null)
    {
        var data = SizeLimits.Derive(NetworkReader.Read(tables), tables);
        return new(segments is { } count ? data.Resized(item => item.Sizing.InSegments(count)) : data);
    }

    /// <summary>The total of the columns <c>impact:NAME</c>, over all loads, trades and periods.</summary>
    /// <exception cref="KeyNotFoundException">No column has the name.</exception>
    public Expr Impact(string name)
    {
        if (data.Impacts.All(impact => impact.Name != name))
            throw new KeyNotFoundException($"No table has numbers in a column '{TableNames.Impact}{name}'.");
        var ofUnits = data.Units.Where(unit => unit.Impacts.ContainsKey(name))
            .Sum(unit => unit.Impacts[name] * Units[unit.Name].TotalLoad);
        var ofMarkets = data.Markets.Zip(Markets, (market, block) => (Amounts: market.Impacts.GetValueOrDefault(name), block.Rate))
            .Where(market => market.Amounts is not null)
            .Sum(market => Timeline.Total(period => market.Amounts![period] * market.Rate[period]));
        return ofUnits + ofMarkets;
    }

    internal static string[] DeadEndNames(string material) => [$"nothing makes {material}", $"nothing takes {material}"];

    private IEnumerable<Market> ClosedMarketsOf(MaterialData material)
    {
        var names = DeadEndNames(material.Name);
        if (!material.IsMade)
            yield return Market.Buy(Materials[material.Name], 0, max: 0, name: names[0]);
        if (!material.IsTaken)
            yield return Market.Sell(Materials[material.Name], 0, max: 0, name: names[1]);
    }
}
