using SuperGen.Reports.Results;

namespace SuperGen.Reports.Plants;

/// <summary>A quantity in one design.</summary>
/// <param name="Overall">The mean of rates or the sum of amounts: see <see cref="Periods.Overall"/>.</param>
/// <param name="ByPeriod">Null if there is one period, or the quantity belongs to none.</param>
internal sealed record Series(double Overall, double[]? ByPeriod)
{
    /// <summary>The largest size that it has in any period.</summary>
    public double Peak { get; } = ByPeriod?.Max(Math.Abs) ?? Math.Abs(Overall);

    public bool IsZero => Peak < Format.Noise;

    public static Series Of(IEnumerable<(double Value, int? Period)> values, Periods periods)
    {
        var overall = 0.0;
        double[]? byPeriod = null;
        foreach (var (value, period) in values)
        {
            overall += periods.WeightOf(period) * value;
            if (period is { } index && periods.AreSeveral)
                (byPeriod ??= new double[periods.Count])[index] += value;
        }

        return new(overall, byPeriod);
    }

    public static Series Sum(IReadOnlyList<Series> parts)
    {
        if (parts is [var only])
            return only;
        double[][] timed = [.. parts.Select(part => part.ByPeriod).OfType<double[]>()];
        double[]? byPeriod = timed.Length == 0 ? null : [.. timed[0].Select((_, period) => timed.Sum(values => values[period]))];
        return new(parts.Sum(part => part.Overall), byPeriod);
    }
}
