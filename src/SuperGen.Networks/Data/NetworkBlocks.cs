namespace SuperGen.Networks.Data;

/// <summary>The ready blocks for a network's data, each in the order of the data.</summary>
internal sealed class NetworkBlocks
{
    public NetworkBlocks(NetworkData data)
    {
        Materials = data.Materials.ToDictionary(
            material => material.Name, material => new Material(data.Timeline, material.Name, material.Measure, material.Category));
        Units = data.Units.ToDictionary(unit => unit.Name, UnitOf);
        Stores = data.Stores.ToDictionary(store => store.Name, StoreOf);
        Markets = [.. data.Markets.Select(MarketOf)];
    }

    public Dictionary<string, Material> Materials { get; }

    public Dictionary<string, RecipeUnit> Units { get; }

    public Dictionary<string, Store> Stores { get; }

    public Market[] Markets { get; }

    private RecipeUnit UnitOf(UnitData unit) => new(unit.Sizing, unit.Recipe.Select(part => (Materials[part.Material], part.Rate)))
    {
        Name = unit.Name,
        RunningCost = unit.RunningCost,
        MinLoad = unit.MinLoad,
        Group = unit.Group,
    };

    private Store StoreOf(StoreData store) => new(store.Sizing, Materials[store.Material]) { Name = store.Name, Loss = store.Loss };

    private Market MarketOf(MarketData market) =>
        Market.Open(Materials[market.Material], market.Side, market.Price, market.Min, market.Max, market.Name);
}
