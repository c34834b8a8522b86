namespace SuperGen.Distillation.Models;

/// <summary>The temperatures that the utilities leave for the columns, in kelvin.</summary>
internal sealed class TemperatureRange(IReadOnlyList<Utility> utilities, double approach)
{
    // Columns that fit exactly must not be ruled out by rounding.
    public const double Slack = 1e-6;

    public double Approach => approach;

    public Utility[] HotUtilities { get; } = [.. utilities.Where(utility => utility.IsHot)];

    public Utility[] ColdUtilities { get; } = [.. utilities.Where(utility => !utility.IsHot)];

    /// <summary>T0: the coldest that a condenser can be.</summary>
    public double Coldest { get; } = utilities.Where(utility => !utility.IsHot).Min(TemperatureOf) + approach;

    /// <summary>The hottest that a reboiler can be.</summary>
    public double Hottest { get; } = utilities.Where(utility => utility.IsHot).Max(TemperatureOf) - approach;

    public static double TemperatureOf(Utility utility) => utility.Temperature.GetValueOrDefault();

    /// <summary>The coldest that a split's condenser can be.</summary>
    public double FloorOf(Split split) => Math.Max(Coldest, PricedAt(split));

    /// <summary>The condenser temperature at which a split has its fixed cost. That cost grows in proportion to the temperature.</summary>
    public double PricedAt(Split split) => split.CondenserTemperature ?? Coldest;

    /// <summary>Whether a split can be heated at all.</summary>
    public bool Fits(Split split) => Fits(FloorOf(split) - Coldest + DropOf(split));

    /// <summary>How far heat falls on its way into a split's reboiler and on to its condenser.</summary>
    public double DropOf(Split split) => split.TemperatureDifference.GetValueOrDefault() + approach;

    /// <summary>Whether heat from the hottest utility can fall this far.</summary>
    public bool Fits(double drop) => Fits(drop, Hottest + approach);

    /// <summary>Whether heat at a temperature can fall this far.</summary>
    public bool Fits(double drop, double from) => drop <= from - Coldest + Slack;
}
