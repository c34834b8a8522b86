using SuperGen.Networks.Data;

namespace SuperGen.Networks.Limits;

/// <summary>
/// For sizes that only their cost limits. Any one design gives a cost, and no design below a ceiling far above that cost has a
/// use for a larger size than the relaxation allows under the same ceiling.
/// </summary>
internal sealed class EconomicLimits(NetworkData data, CancellationToken cancellation)
{
    /// <summary>Room for the designs after the best, and for limits on results.</summary>
    private const double Margin = 10;

    private static readonly double[] TrialFactors = [1e2, 1e5];

    private readonly Relaxation relaxation = new(data);

    /// <summary>The limits hold for the designs that cost no more than this. Null if none was needed or found.</summary>
    public double? Ceiling { get; private set; }

    public NetworkData Derive()
    {
        var lowest = relaxation.Solve(null, cancellation);
        if (lowest.Status == SolveStatus.Infeasible)
            return WithTrialSizes(TrialFactors[^1] * LargestGiven());
        if (lowest.Status != SolveStatus.Optimal || CostOfAnyDesign(lowest) is not { } known)
            return data;

        var ofBuildingAll = data.Sized.Sum(item => item.Sizing.FixedCost + item.Sizing.CostOfSize(item.Sizing.MinSize));
        var ceiling = known + SizeLimits.RoundedUp(Margin * (Math.Abs(known) + Math.Abs(lowest.Objective) + ofBuildingAll));
        Ceiling = ceiling;
        return SizeLimits.Apply(data, item => Math.Min(Affordable(item.Sizing, ceiling - lowest.Objective), Needed(item, ceiling)));
    }

    /// <summary>The relaxation leaves a curved cost out, so that cost alone must fit between its optimum and the ceiling.</summary>
    private static double Affordable(Sizing sizing, double budget) =>
        sizing.IsCurved ? Math.Pow(budget / sizing.SizeCost, 1 / sizing.Exponent) : double.PositiveInfinity;

    private double Needed(SizedData item, double ceiling)
    {
        if (item is not StoreData store)
            return Greatest(relaxation.Units[item.Name].Size);
        var enough = relaxation.EnoughFor(store, data.Stores, other => other.Loss * relaxation.Stores[other.Name].Level.Values.Sum());
        return Math.Min(Greatest(enough), Greatest(relaxation.Stores[store.Name].Size));

        double Greatest(Expr size) => relaxation.Greatest(size, relaxation.TotalCost <= ceiling, cancellation);
    }

    private double? CostOfAnyDesign(Solution lowest)
    {
        var loads = relaxation.Units.Values.SelectMany(unit => unit.Load.Values);
        var levels = relaxation.Stores.Values.SelectMany(store => store.Level.Values);
        var scale = loads.Concat(levels).Select(amount => lowest[amount]).Append(LargestGiven()).Max();
        return TrialFactors
            .Select(factor => new ProcessNetwork(WithTrialSizes(factor * scale)).Solve(new() { Gap = 0.1 }, cancellation))
            .FirstOrDefault(trial => trial.HasDesign)?.Objective;
    }

    private double LargestGiven() =>
        data.Markets.SelectMany(market => market.Min).Concat(data.Sized.Select(item => item.Sizing.MinSize)).Append(1).Max();

    private NetworkData WithTrialSizes(double size) => SizeLimits.Apply(data, _ => size);
}
