// Six periods of a plant that makes P and Q from A, B and C. Which contracts should it buy under?
// Supplier has the contracts, and PurchasingData the numbers and their source.
using SuperGen;

namespace Samples;

[Model]
public partial class Purchasing(Offer a, Offer b, Offer c, Market p, Market q, double[][] runningCosts) : Model
{
    [Block] public Supplier A { get; } = new(a);
    [Block] public Supplier B { get; } = new(b);
    [Block] public Supplier C { get; } = new(c);
    [Block] public Warehouse P { get; } = new(p);
    [Block] public Warehouse Q { get; } = new(q);
    [Block] public Production[] Periods => field ??= [.. runningCosts.Select((costs, t) => new Production(this, t, costs))];

    [Maximize] Expr Sales => P.Sold.Select((sold, t) => p.Prices[t] * sold).Sum() + Q.Sold.Select((sold, t) => q.Prices[t] * sold).Sum();
}

[Model]
public partial class SpotPurchasing(Offer a, Offer b, Offer c, Market p, Market q, double[][] runningCosts) : Purchasing(a, b, c, p, q, runningCosts)
{
    [Constraint] Constraint NoContracts => A.Spot.Sum() == A.Bought.Sum() && B.Spot.Sum() == B.Bought.Sum() && C.Spot.Sum() == C.Bought.Sum();
}

// One period of the three processes.
[Block]
public partial class Production(Purchasing plant, int t, double[] runningCosts) : Block
{
    [Variable] public Var A1 { get; } = new();
    [Variable] public Var A2 { get; } = new();
    [Variable] public Var B2 { get; } = new();
    [Variable] public Var C3 { get; } = new(max: 25 / 0.8);
    [Variable] public Var[] Output { get; } = [new(max: 27), new(max: 30), new()];

    [Constraint]
    Constraint Feeds => A1 + A2 == plant.A.Bought[t] && B2 == plant.B.Bought[t] + 0.17 * 0.8 * C3 && C3 == plant.C.Bought[t] && A2 == 10 * B2;

    [Constraint] Constraint Yields => Output[0] == 0.9 * A1 && Output[1] == 0.85 * (A2 + B2) && Output[2] == 0.83 * 0.8 * C3;
    [Constraint] Constraint Products => plant.P.Made[t] == Output[0] && plant.Q.Made[t] == Output[1] + Output[2];
    [Cost] IEnumerable<Expr> Running => Output.Select((made, process) => runningCosts[process] * made);
}

[Block]
public partial class Warehouse(Market market) : Block
{
    [Variable] public Var[] Made { get; } = [.. market.Demands.Select(_ => new Var())];
    [Variable] public Var[] Sold { get; } = [.. market.Demands.Select(_ => new Var(min: 5))];
    [Variable] public Var[] Stock { get; } = [.. market.Demands.Select(_ => new Var(max: 30))];
    [Variable] public Var[] Shortfall { get; } = [.. market.Demands.Select(_ => new Var(max: 10))];

    [Constraint] IEnumerable<Constraint> Balance => Stock.Select((closing, t) => (t == 0 ? 0 : Stock[t - 1]) + Made[t] == Sold[t] + closing);
    [Constraint] IEnumerable<Constraint> Demand => market.Demands.Select((demand, t) => Sold[t] + Shortfall[t] == demand);
    [Cost] Expr Penalties => Stock.Sum() + 25 * Shortfall.Sum();
}

public record Market(double[] Prices, double[] Demands);
