namespace SuperGen.Distillation.Models;

/// <summary>
/// What the utilities cost, in terms of the load: the duty of all the columns that span a temperature. The largest load
/// above a hot utility has to come from a hotter one, and the largest below a cold utility has to go to a colder one.
/// </summary>
internal sealed class Tariff
{
    public Tariff(TemperatureRange range)
    {
        var hot = Worthwhile(range.HotUtilities.OrderByDescending(TemperatureRange.TemperatureOf));
        var cold = Worthwhile(range.ColdUtilities.OrderBy(TemperatureRange.TemperatureOf));
        Hot =
        [
            new(double.NegativeInfinity, hot[0].Price + cold[0].Price),
            .. hot.Zip(hot.Skip(1), (cheap, dear) => new Surcharge(TemperatureRange.TemperatureOf(cheap), dear.Price - cheap.Price)),
        ];
        Cold = [.. cold.Zip(cold.Skip(1), (cheap, dear) =>
            new Surcharge(TemperatureRange.TemperatureOf(cheap) + range.Approach, dear.Price - cheap.Price))];
        Top = range.Hottest + range.Approach;
    }

    /// <summary>
    /// Paid on the largest load above each level, from the lowest up. The first is the price of the cheapest heating and
    /// cooling.
    /// </summary>
    public Surcharge[] Hot { get; }

    /// <summary>Paid on the largest load below each level.</summary>
    public Surcharge[] Cold { get; }

    /// <summary>The temperature of the hottest utility.</summary>
    public double Top { get; }

    /// <param name="peaks">The largest loads, for <see cref="Hot"/> and then for <see cref="Cold"/>.</param>
    public double CostOf(ReadOnlySpan<double> peaks)
    {
        var cost = 0.0;
        for (var index = 0; index < peaks.Length; index++)
            cost += peaks[index] * (index < Hot.Length ? Hot[index] : Cold[index - Hot.Length]).Price;
        return cost;
    }

    /// <summary>The least cost with at least these peaks, if this much duty times drop has to fit above a level.</summary>
    public double LeastCost(ReadOnlySpan<double> peaks, double area, double level)
    {
        // The price of room, in the utility that gives it cheapest.
        var (rate, price) = (double.PositiveInfinity, 0.0);
        for (var step = 0; step < Hot.Length; step++)
        {
            price += Hot[step].Price;
            if (CeilingOf(step) > level)
                rate = Math.Min(rate, price / (CeilingOf(step) - level));
        }

        if (double.IsInfinity(rate))
            return CostOf(peaks);

        // Heat that the peaks need anyway costs this much more than the room that it gives.
        var (cost, excess, hotter) = (rate * area, double.PositiveInfinity, 0.0);
        for (var step = Hot.Length - 1; step >= 0; step--)
        {
            excess = Math.Min(excess, price - rate * Math.Max(0, CeilingOf(step) - level));
            cost += excess * (peaks[step] - hotter);
            hotter = peaks[step];
            price -= Hot[step].Price;
        }

        for (var step = 0; step < Cold.Length; step++)
            cost += Cold[step].Price * peaks[Hot.Length + step];
        return Math.Max(cost, CostOf(peaks));
    }

    /// <summary>Of utilities in falling order of reach, those that are cheaper than all before them; the cheapest first.</summary>
    private static List<Utility> Worthwhile(IEnumerable<Utility> utilities)
    {
        var kept = new List<Utility>();
        foreach (var utility in utilities.Where(utility => kept.Count == 0 || utility.Price < kept[0].Price))
            kept.Insert(0, utility);
        return kept;
    }

    private double CeilingOf(int step) => step + 1 < Hot.Length ? Hot[step + 1].Level : Top;
}

internal readonly record struct Surcharge(double Level, double Price);
