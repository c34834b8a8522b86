namespace SuperGen.Distillation;

/// <summary>One component of a column's feed: its flow, its relative volatility, and how much of it leaves at the top.</summary>
internal readonly record struct FeedPart(double Flow, double Volatility, double Top)
{
    public double Bottom => Flow - Top;
}

/// <summary>The equations of Fenske, Underwood and Gilliland. Stages include the reboiler, and not the total condenser.</summary>
internal static class Staging
{
    /// <summary>Fenske: the stages at total reflux.</summary>
    public static double MinimumStages(FeedPart light, FeedPart heavy) =>
        Math.Log(light.Top * heavy.Bottom / (light.Bottom * heavy.Top)) / Math.Log(light.Volatility / heavy.Volatility);

    /// <summary>Underwood: the reflux ratio with endless stages, from the one root between the keys.</summary>
    public static double MinimumReflux(IReadOnlyList<FeedPart> feed, FeedPart light, FeedPart heavy, double liquidFraction = 1)
    {
        double Vapor(Func<FeedPart, double> flow, double root) => feed.Sum(part => part.Volatility * flow(part) / (part.Volatility - root));

        var feedVapor = (1 - liquidFraction) * feed.Sum(part => part.Flow);
        var theta = Bisection.Root(root => Vapor(part => part.Flow, root) - feedVapor, heavy.Volatility, light.Volatility);
        return Vapor(part => part.Top, theta) / feed.Sum(part => part.Top) - 1;
    }

    /// <summary>Gilliland's correlation, in Molokanov's form.</summary>
    public static double Stages(double minimumStages, double minimumReflux, double reflux)
    {
        var x = (reflux - minimumReflux) / (reflux + 1);
        var y = 1 - Math.Exp((1 + 54.4 * x) * (x - 1) / ((11 + 117.2 * x) * Math.Sqrt(x)));
        return (minimumStages + y) / (1 - y);
    }
}
