namespace SuperGen.Distillation.Tests.Models;

/// <summary>
/// The least cost of one heat-integrated sequence. Lowering a column never costs more while its matches hold, so in some
/// optimum each condenser stands just one approach above a cold utility or a reboiler, or at its own floor. This tries
/// all such temperatures, and prices the utilities of each by the problem table of pinch analysis.
/// </summary>
internal sealed class HeatEnumeration(DistillationProblem problem, Split[] sequence, double approach)
{
    private const double Rounding = 1e-9;

    // Temperatures are shifted so that heat may flow wherever the giver's is at least the taker's.
    private readonly (double Level, double Price)[] hot =
        [.. problem.Utilities.Where(utility => utility.IsHot).Select(utility => (utility.Temperature!.Value, utility.Price))];

    private readonly (double Level, double Price)[] cold =
        [.. problem.Utilities.Where(utility => !utility.IsHot).Select(utility => (utility.Temperature!.Value + approach, utility.Price))];

    public double LeastCost() => Place([]);

    /// <summary>Going down the levels, buys heat as late, and so as cheaply, as possible.</summary>
    private static double Buy(IEnumerable<(double Level, double Demand)> events, IEnumerable<(double Level, double Price)> utilities)
    {
        var (spare, cost) = (0.0, 0.0);
        foreach (var (level, demand) in events.OrderByDescending(item => item.Demand > 0 ? item.Level - Rounding : item.Level))
        {
            spare -= demand;
            if (spare < 0)
                (cost, spare) = (cost - spare * utilities.Where(utility => utility.Level >= level - Rounding).Min(utility => utility.Price), 0);
        }

        return cost;
    }

    /// <summary>Adds the columns from the coldest condenser up.</summary>
    private double Place(Placed[] placed)
    {
        if (placed.Length == sequence.Length)
            return CostOf(placed);
        var options =
            from split in sequence.Except(placed.Select(column => column.Split))
            let supports = cold.Select(utility => utility.Level).Concat(placed.Select(column => column.Intake))
            from level in supports.Select(support => Math.Max(support, split.CondenserTemperature ?? support)).Distinct()
            where placed.Length == 0 || level >= placed[^1].Condenser
            let intake = level + split.TemperatureDifference!.Value + approach
            where intake <= hot.Max(utility => utility.Level) + Rounding
            select Place([.. placed, new(split, Enumeration.FeedOf(problem, split), level, intake)]);
        return options.Append(double.PositiveInfinity).Min();
    }

    private double CostOf(Placed[] columns)
    {
        (double Level, double Demand)[] events = [.. columns.SelectMany(column => new[] { (column.Intake, column.Duty), (column.Condenser, -column.Duty) })];
        var coldest = cold.Min(utility => utility.Level);

        // Cooling is heating upside down.
        return columns.Sum(column => column.Split.FixedCost * column.Condenser / (column.Split.CondenserTemperature ?? coldest))
            + columns.Sum(column => column.Split.VariableCost * column.Feed)
            + Buy(events, hot)
            + Buy(events.Select(item => (-item.Level, -item.Demand)), cold.Select(utility => (-utility.Level, utility.Price)));
    }

    private sealed record Placed(Split Split, double Feed, double Condenser, double Intake)
    {
        public double Duty => Split.HeatDuty * Feed;
    }
}
