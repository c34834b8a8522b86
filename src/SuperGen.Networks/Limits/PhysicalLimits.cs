using SuperGen.Networks.Data;

namespace SuperGen.Networks.Limits;

/// <summary>
/// Sizes that the balances, the markets and the other sizes leave no use for. They hold for every design and objective. Each comes
/// from an LP of one period, however many the network has.
/// </summary>
internal static class PhysicalLimits
{
    public static NetworkData Derive(NetworkData data)
    {
        var shortest = data.Timeline.Min(period => period.Duration);
        var mean = new Relaxation(MeanOf(data));
        var drains = data.Stores.Zip(mean.Markets.TakeLast(data.Stores.Count)).ToDictionary(pair => pair.First, pair => pair.Second.Total);
        var limited = SizeLimits.Apply(data, item => item switch
        {
            StoreData store => mean.Greatest(mean.EnoughFor(store, data.Stores, other => drains[other])),
            _ => double.PositiveInfinity,
        });

        var peak = new Relaxation(PeakOf(limited, shortest));
        return SizeLimits.Apply(limited, item => item switch
        {
            UnitData unit when data.Timeline.Count == 1 => AllInTheShortest(unit),
            UnitData unit => Math.Min(AllInTheShortest(unit), peak.Greatest(peak.Units[unit.Name].Load[0])),
            _ => double.PositiveInfinity,
        });

        double AllInTheShortest(UnitData unit) => mean.Greatest(mean.Units[unit.Name].TotalLoad) / shortest;
    }

    /// <summary>The whole cycle as one period, at mean rates. Over a cycle a store only takes what it loses.</summary>
    private static NetworkData MeanOf(NetworkData data)
    {
        var timeline = data.Timeline;
        var markets = data.Markets.Select(market => Open(market.Material, market.Side, MostTraded(market) / timeline.Duration));
        var drains = data.Stores.Select(store => Open(store.Material, MarketSide.Sell, MostLost(store) / timeline.Duration));
        return data with { Timeline = new(new Period("cycle", timeline.Duration)), Markets = [.. markets, .. drains], Stores = [] };

        double MostTraded(MarketData market) => timeline.Select((period, index) => period.Duration * market.Max[index]).Sum();

        double MostLost(StoreData store) => store.Loss == 0 ? 0 : store.Loss * timeline.Count * store.Sizing.MaxSize;
    }

    /// <summary>One period that allows all that any period does. A store may fill or empty in the shortest.</summary>
    private static NetworkData PeakOf(NetworkData data, double shortest)
    {
        var markets = data.Markets.Select(market => Open(market.Material, market.Side, market.Max.Max()));
        var stores = data.Stores.SelectMany(
            _ => Enum.GetValues<MarketSide>(), (store, side) => Open(store.Material, side, store.Sizing.MaxSize / shortest));
        return data with { Timeline = Timeline.Steady, Markets = [.. markets, .. stores], Stores = [] };
    }

    // With no minimum the LP is always feasible, and a demand that cannot be met is left for the solver to explain.
    private static MarketData Open(string material, MarketSide side, double max) => new(material, material, side, Price: 0, Min: 0, max);
}
