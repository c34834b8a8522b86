// Data: med_term_purchasing in SECQUOIA/gdplib (BSD-3-Clause), which credits minlp.org problem 129 and Park, Park,
// Mele and Grossmann, Ind. Eng. Chem. Res. 45 (2006) 5013. It gives a profit of 6797.5397.
namespace Samples;

public static class PurchasingData
{
    static readonly Offer A = new(
        Supply: 100, SpotPrices: [2.2, 2.4, 2.4, 2.3, 2.2, 2.2], Discount: new(63, 2.25, 2.15), Bulk: new(64, 2.3, 2.1),
        Terms: [new([0], 2.25), new([62, 62], 2.2), new([66, 66, 66], 2.15)]);

    static readonly Offer B = new(
        Supply: 30, SpotPrices: [1.9, 2.4, 2.4, 2.2, 2.1, 2.1], Discount: new(4, 2.35, 2.1), Bulk: new(5, 2.35, 2.0),
        Terms: [new([0], 2.35), new([3, 3], 2.25), new([4, 4, 4], 2.15)]);

    static readonly Offer C = new(
        Supply: 100, SpotPrices: [5.2, 5.7, 5.5, 5.4, 5.7, 5.7], Discount: new(22, 5.5, 5.3), Bulk: new(24, 5.5, 5.25),
        Terms: [new([0], 5.5), new([11, 11], 5.4), new([24, 24, 24], 5.3)]);

    static readonly Market P = new(Prices: [22.1, 23.9, 24.4, 22.7, 27.9, 23.6], Demands: [20, 25, 22, 30, 28, 26]);
    static readonly Market Q = new(Prices: [20.5, 21.5, 24.5, 21.2, 22.8, 24.9], Demands: [51, 50, 53, 60, 59, 50]);

    // For each period, the cost of a unit of each process's output.
    static readonly double[][] RunningCosts =
        [[0.6, 0.5, 0.6], [0.7, 0.5, 0.6], [0.6, 0.5, 0.5], [0.6, 0.4, 0.6], [0.7, 0.4, 0.6], [0.7, 0.5, 0.5]];

    /// <summary>Each term has one minimum for all its periods.</summary>
    public static Purchasing Contracts() => new(A, B, C, P, Q, RunningCosts);

    /// <summary>The source's code starts the longest term at the bulk threshold. The optimum is the same.</summary>
    public static Purchasing AsPublished() => new(StartAtBulk(A), StartAtBulk(B), StartAtBulk(C), P, Q, RunningCosts);

    /// <summary>No contracts, to show what they are worth.</summary>
    public static Purchasing SpotOnly() => new SpotPurchasing(A, B, C, P, Q, RunningCosts);

    static Offer StartAtBulk(Offer offer) => offer with
    {
        Terms = [.. offer.Terms[..2], offer.Terms[2] with { Minimums = [offer.Bulk.Threshold, .. offer.Terms[2].Minimums[1..]] }],
    };
}
