// One raw material of Purchasing. In each period it can be bought in four ways, which can be used together.
using SuperGen;

namespace Samples;

[Block]
public partial class Supplier(Offer offer) : Block
{
    [Variable] public Var[] Bought { get; } = EachPeriod(offer, max: offer.Supply);
    [Variable] public Var[] Spot { get; } = EachPeriod(offer);
    [Variable] public Var[] Regular { get; } = EachPeriod(offer);
    [Variable] public Var[] Reduced { get; } = EachPeriod(offer);
    [Variable] public Var[] Bulk { get; } = EachPeriod(offer);
    [Variable] public Var[] BulkBill { get; } = EachPeriod(offer);
    [Variable] public Var[] Term { get; } = EachPeriod(offer);
    [Variable] public Var[] TermBill { get; } = EachPeriod(offer);

    [Constraint] IEnumerable<Constraint> Total => Periods.Select(t => Bought[t] == Spot[t] + Regular[t] + Reduced[t] + Bulk[t] + Term[t]);

    [Cost]
    IEnumerable<Expr> Bills => Periods.Select(t =>
        offer.SpotPrices[t] * Spot[t] + offer.Discount.Regular * Regular[t] + offer.Discount.Reduced * Reduced[t] + BulkBill[t] + TermBill[t]);

    // Only what is bought beyond the threshold is cheaper.
    [Disjunction]
    IEnumerable<Constraint> DiscountContract => Periods.Select(t =>
        Regular[t] <= offer.Discount.Threshold && Reduced[t] == 0
        || Regular[t] == offer.Discount.Threshold
        || Regular[t] == 0 && Reduced[t] == 0);

    // From the threshold on, all of it is cheaper.
    [Disjunction]
    IEnumerable<Constraint> BulkContract => Periods.Select(t =>
        Bulk[t] <= offer.Bulk.Threshold && BulkBill[t] == offer.Bulk.Regular * Bulk[t]
        || Bulk[t] >= offer.Bulk.Threshold && BulkBill[t] == offer.Bulk.Reduced * Bulk[t]
        || Bulk[t] == 0 && BulkBill[t] == 0);

    // A term that starts now fixes a minimum and a price for each of its periods. With none, nothing is bought this way for three.
    [Disjunction]
    IEnumerable<Constraint> TermContract => Periods.Select(start =>
        Constraint.Any(offer.Terms.Select(term => Constraint.All(Periods.Skip(start).Take(term.Minimums.Length).Select(t =>
            Term[t] >= term.Minimums[t - start] && TermBill[t] == term.Price * Term[t]))))
        || Constraint.All(Periods.Skip(start).Take(3).Select(t => Term[t] == 0 && TermBill[t] == 0)));

    IEnumerable<int> Periods => Enumerable.Range(0, offer.SpotPrices.Length);

    static Var[] EachPeriod(Offer offer, double max = double.PositiveInfinity) => [.. offer.SpotPrices.Select(_ => new Var(max: max))];
}

public record Offer(double Supply, double[] SpotPrices, PriceBreak Discount, PriceBreak Bulk, FixedTerm[] Terms);

public record PriceBreak(double Threshold, double Regular, double Reduced);

public record FixedTerm(double[] Minimums, double Price);
