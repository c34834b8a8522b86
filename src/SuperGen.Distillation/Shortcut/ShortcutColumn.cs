namespace SuperGen.Distillation;

/// <summary>
/// Designs the column of one split: first its pressure and temperatures, then its stages and reflux, then its size and cost.
/// </summary>
internal sealed class ShortcutColumn
{
    /// <summary>Underwood's reflux is 0 or less for a very easy split, where Gilliland's stages would be endless.</summary>
    private const double LeastReflux = 0.01;

    /// <summary>In kelvin. It keeps an exchanger finite when the approach is 0.</summary>
    private const double LeastDrivingForce = 1;

    /// <summary>A component this much more or less volatile than the light key behaves as any that is more so.</summary>
    private const double WidestLogVolatility = 100;

    private const double SecondsPerHour = 3600;

    private readonly Species[] light;
    private readonly Species[] heavy;
    private readonly Liquid top;
    private readonly Liquid bottom;
    private readonly UtilityChoice utilities;
    private readonly Economics economics;

    private readonly double pressure;
    private readonly double condenser;
    private readonly double reboiler;

    public ShortcutColumn(Species[] light, Species[] heavy, UtilityChoice utilities, Economics economics)
    {
        (this.light, this.heavy, this.utilities, this.economics) = (light, heavy, utilities, economics);
        (top, bottom) = (new(light), new(heavy));
        var coolest = utilities.Cheapest(hot: false).Temperature!.Value + utilities.Approach;
        pressure = Math.Max(Species.Atmosphere, top.BubblePressure(coolest));
        condenser = pressure > Species.Atmosphere ? coolest : Math.Max(coolest, top.BubblePoint(pressure));
        reboiler = Math.Max(condenser, bottom.BubblePoint(pressure));
    }

    /// <summary>Null if, at this column's temperatures, something in its top is no more volatile than something in its bottom.</summary>
    public Split? Design(string name)
    {
        FeedPart[] feed =
        [
            .. light.Select(member => new FeedPart(member.Flow, VolatilityOf(member), Top: member.Flow)),
            .. heavy.Select(member => new FeedPart(member.Flow, VolatilityOf(member), Top: 0)),
        ];
        var lightKey = Enumerable.Range(0, light.Length).Reverse().MinBy(index => feed[index].Volatility);
        var heavyKey = Enumerable.Range(light.Length, heavy.Length).MaxBy(index => feed[index].Volatility);
        if (feed[lightKey].Volatility <= feed[heavyKey].Volatility)
        {
            return null;
        }

        var recovery = economics[Parameter.Recovery];
        feed[lightKey] = feed[lightKey] with { Top = recovery * feed[lightKey].Flow };
        feed[heavyKey] = feed[heavyKey] with { Top = (1 - recovery) * feed[heavyKey].Flow };
        var size = Sized(Staged(feed, feed[lightKey], feed[heavyKey]), distillate: feed.Sum(part => part.Top));

        // With sharp splits a column's feed is known, so its whole cost is fixed.
        var gigajoulesPerYear = size.HeatFlow!.Value * SecondsPerHour * economics[Parameter.HoursPerYear] / 1e6;
        var duty = gigajoulesPerYear / (top.Flow + bottom.Flow);
        var annualCost = economics[Parameter.Annuity] * Capital(size);
        return new(name, annualCost, VariableCost: 0, duty, reboiler - condenser) { CondenserTemperature = condenser, Size = size };
    }

    /// <summary>Unless it is given, the geometric mean of its values at the top and at the bottom.</summary>
    private double VolatilityOf(Species member)
    {
        double Log(Species each) => each.Volatility is { } given
            ? Math.Log(given)
            : (each.LogVaporPressure(condenser) + each.LogVaporPressure(reboiler)) / 2;
        return Math.Exp(Math.Clamp(Log(member) - Log(light[^1]), -WidestLogVolatility, WidestLogVolatility));
    }

    private ColumnSize Staged(FeedPart[] feed, FeedPart lightKey, FeedPart heavyKey)
    {
        var minimumStages = Staging.MinimumStages(lightKey, heavyKey);
        var minimumReflux = Math.Max(LeastReflux, Staging.MinimumReflux(feed, lightKey, heavyKey));
        var reflux = economics[Parameter.RefluxFactor] * minimumReflux;
        return new()
        {
            Pressure = pressure,
            RelativeVolatility = lightKey.Volatility / heavyKey.Volatility,
            MinimumStages = minimumStages,
            MinimumReflux = minimumReflux,
            Reflux = reflux,
            Stages = Staging.Stages(minimumStages, minimumReflux, reflux),
        };
    }

    private ColumnSize Sized(ColumnSize staged, double distillate)
    {
        var vapor = (staged.Reflux!.Value + 1) * distillate / SecondsPerHour;
        var kilowatts = vapor * top.Mean(member => member.HeatOfVaporization) * 1000;
        var cooling = condenser - utilities.Cheapest(hot: false).Temperature!.Value;
        var heating = utilities.HotFor(reboiler)?.Temperature - reboiler ?? utilities.Approach;
        return staged with
        {
            Diameter = Math.Max(Diameter(vapor, top, condenser), Diameter(vapor, bottom, reboiler)),
            Height = StackHeight(staged) + economics[Parameter.ExtraHeight],
            HeatFlow = kilowatts,
            CondenserArea = kilowatts / (economics[Parameter.CondenserU] * Math.Max(LeastDrivingForce, cooling)),
            ReboilerArea = kilowatts / (economics[Parameter.ReboilerU] * Math.Max(LeastDrivingForce, heating)),
        };
    }

    /// <summary>The vapor, in kmol/s, is an ideal gas. Its speed times the root of its density is the F factor.</summary>
    private double Diameter(double vapor, Liquid product, double temperature)
    {
        var kilomolesPerCubicMetre = pressure / (10 * Species.GasConstant * temperature);
        var density = kilomolesPerCubicMetre * product.Mean(member => member.MolarMass ?? economics[Parameter.MolarMass]);
        var area = vapor / kilomolesPerCubicMetre * Math.Sqrt(density) / economics[Parameter.FFactor];
        return Math.Sqrt(4 * area / Math.PI);
    }

    /// <summary>The reboiler is one of the stages, and whole trays do the rest.</summary>
    private double StackHeight(ColumnSize size) =>
        Math.Max(1, Math.Ceiling((size.Stages!.Value - 1) / economics[Parameter.TrayEfficiency])) * economics[Parameter.TraySpacing];

    private double Capital(ColumnSize size)
    {
        var costs = new GuthrieCosts(economics);
        return costs.Shell(size.Diameter!.Value, size.Height!.Value, pressure)
            + costs.Trays(size.Diameter.Value, StackHeight(size))
            + costs.Exchanger(size.CondenserArea!.Value, Parameter.CondenserFactor)
            + costs.Exchanger(size.ReboilerArea!.Value, Parameter.ReboilerFactor);
    }
}
