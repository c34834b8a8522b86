using SuperGen.Reports;

namespace SuperGen.Networks;

/// <summary>Whether the plant buys or sells in a market.</summary>
public enum MarketSide
{
    /// <summary>The plant pays the price.</summary>
    Buy,

    /// <summary>The plant earns the price. Disposal is selling at a negative price.</summary>
    Sell,
}

/// <summary>A place to buy or sell a material, at a price and within limits that may change with the period.</summary>
[Block]
public sealed partial class Market : Block, IReportable
{
    private Market(Material material, MarketSide side, Profile price, Profile? min, Profile? max)
    {
        var timeline = material.Timeline;
        var subject = $"of a market for '{material}'";
        var least = (min ?? 0).Fitting(timeline, $"The min {subject}");
        var most = (max ?? double.PositiveInfinity).Fitting(timeline, $"The max {subject}");
        Material = material;
        Side = side;
        Price = price.Fitting(timeline, $"The price {subject}");
        Rate = timeline.Each(period => new Flow(material[period], least[period], most[period]));
    }

    /// <summary>What is traded.</summary>
    public Material Material { get; }

    /// <summary>Whether the plant buys or sells.</summary>
    public MarketSide Side { get; }

    /// <summary>The price of one unit of the material.</summary>
    public Profile Price { get; }

    /// <summary>The rate at which it is bought or sold in each period.</summary>
    public Series<Flow> Rate { get; }

    /// <summary>The amount that is bought or sold over all periods.</summary>
    public Expr Total => Material.Timeline.Total(period => Rate[period]);

    [Outlet(Optional = true)] private IEnumerable<KeyValuePair<string, Flow>> Bought => Side == MarketSide.Buy ? Rate : [];

    [Inlet(Optional = true)] private IEnumerable<KeyValuePair<string, Flow>> Sold => Side == MarketSide.Sell ? Rate : [];

    [Cost] private Expr Payment => (Side == MarketSide.Buy ? 1 : -1) * Material.Timeline.Total(period => Price[period] * Rate[period]);

    /// <summary>A market in which the plant buys, at a rate between <paramref name="min"/> and <paramref name="max"/>.</summary>
    /// <exception cref="ArgumentException">A profile has neither one number nor one for each period.</exception>
    public static Market Buy(Material material, Profile price, Profile? min = null, Profile? max = null, string? name = null) =>
        Open(material, MarketSide.Buy, price, min, max, name);

    /// <summary>A market in which the plant sells, at a rate between <paramref name="min"/> and <paramref name="max"/>.</summary>
    /// <exception cref="ArgumentException">A profile has neither one number nor one for each period.</exception>
    public static Market Sell(Material material, Profile price, Profile? min = null, Profile? max = null, string? name = null) =>
        Open(material, MarketSide.Sell, price, min, max, name);

    void IReportable.Describe(ReportFacts facts) => facts.Market();

    internal static Market Open(Material material, MarketSide side, Profile price, Profile? min, Profile? max, string? name) =>
        new(material, side, price, min, max) { Name = name ?? (material.Name is null ? null : NameOf(material.Name, side)) };

    internal static string NameOf(string material, MarketSide side) => $"{(side == MarketSide.Buy ? "buy" : "sell")} {material}";
}
