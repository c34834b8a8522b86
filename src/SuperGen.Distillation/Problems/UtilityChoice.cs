namespace SuperGen.Distillation;

/// <summary>Which utilities a column buys without heat integration: the cheapest that its temperatures allow, if it has any.</summary>
internal sealed class UtilityChoice(IReadOnlyList<Utility> utilities, double approach)
{
    // A column that fits exactly must not be ruled out by rounding.
    private const double Slack = 1e-6;

    // Every split asks for these, and there can be thousands.
    private Utility? cheapestHot;
    private Utility? cheapestCold;

    public double Approach => approach;

    /// <summary>Each unit of duty is bought twice: for the reboiler and for the condenser.</summary>
    public double LeastDutyPrice => Cheapest(hot: true).Price + Cheapest(hot: false).Price;

    /// <summary>Of two at one price, it is the first that is listed.</summary>
    public Utility Cheapest(bool hot) => hot ? cheapestHot ??= FindCheapest(hot) : cheapestCold ??= FindCheapest(hot);

    public Utility? HotFor(double reboiler) => utilities
        .Where(utility => utility.IsHot && utility.Temperature >= reboiler + approach - Slack)
        .MinBy(utility => (utility.Price, -utility.Temperature));

    public Utility? HotFor(Split split) =>
        split.CondenserTemperature is { } condenser
            ? HotFor(condenser + split.TemperatureDifference.GetValueOrDefault())
            : Cheapest(hot: true);

    public Utility? ColdFor(Split split) => split.CondenserTemperature is { } condenser ? ColdFor(condenser) : Cheapest(hot: false);

    public bool CanServe(Split split) => HotFor(split) is not null && ColdFor(split) is not null;

    /// <summary>A split that no utility serves is never on, so any price will do for it.</summary>
    public double DutyPrice(Split split) => HotFor(split)?.Price + ColdFor(split)?.Price ?? LeastDutyPrice;

    private Utility FindCheapest(bool hot) => utilities.Where(utility => utility.IsHot == hot).MinBy(utility => utility.Price)!;

    private Utility? ColdFor(double condenser) =>
        utilities.Where(utility => !utility.IsHot && utility.Temperature <= condenser - approach + Slack).MinBy(utility => utility.Price);
}
