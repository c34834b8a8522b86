using SuperGen.Tests.Cases;
using SuperGen.Tests.Models;

namespace SuperGen.Tests.Dominance;

/// <summary>Each argument at work, and held back where it would be wrong. The answers are worked out by hand.</summary>
public partial class DominanceTests
{
    private static readonly (double X, double Y)[] Convex = [(0, 0), (2, 2), (5, 8), (9, 24)];

    // 10 of the product take 20 of the middle and 40 of the feed: 100 + 30 for the charges, 40 for the feed.
    [Fact]
    public void A_unit_is_bounded_by_the_demand_downstream()
    {
        Assert.Equal(170, new Chain(price: 0).Build().SolveRelaxation().Objective, 1e-6);
        Assert.InRange(new Chain(price: 0).Build(new() { Reduce = false }).SolveRelaxation().Objective, 40, 169);
    }

    // Each unit of product earns 5 - 4, and the first unit's capacity of 1000 allows 500.
    [Fact]
    public void It_is_not_where_making_more_pays() => EveryWay.Optimum(130 - 500, new Chain(price: 5));

    [Fact]
    public void It_is_not_where_a_cap_asks_for_more()
    {
        var chain = new Chain(price: 0);
        Assert.Equal(130 + 100, chain.Solve(new() { Subject = chain.TotalCost >= 230 }).Objective, 1e-6);
    }

    // The last unit may run on a sliver of its supplier's capacity, but needs the whole of the supplier.
    [Fact]
    public void A_unit_needs_a_supplier()
    {
        var chain = new Chain(price: 0, otherDemand: 400);
        Assert.Contains("Last.Supplied: Last - First <= 0", chain.Build().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_unit_that_is_forced_on_may_stand_idle_without_one()
    {
        var chain = new Chain(price: 0, demand: 0);
        Assert.Equal(30, chain.Build().WhatIf(chain.Last).ExtraCost!.Value, 1e-6);
    }

    [Fact]
    public void A_block_that_is_free_to_be_on_has_no_binary()
    {
        var model = new Sketch();
        var (free, dear) = (model.Unit("free", fixedCost: 0, unitCost: 3, max: 4), model.Unit("dear", fixedCost: 9, unitCost: 1, max: 10));
        model.Rows.Add(free.Level + dear.Level >= 4);
        var milp = model.Build();
        Assert.Equal((1, 12), (milp.Binaries, milp.Solve().Objective));
        Assert.Equal(1, milp.WhatIf(!free).ExtraCost!.Value, 1e-6);

        model.Clauses.Add(!(free && dear));
        Assert.Equal(2, model.Build().Binaries);
    }

    [Theory, InlineData(1, 1), InlineData(4, 6), InlineData(5, 8), InlineData(7, 16)]
    public void A_convex_cost_has_no_binaries(double amount, double cost)
    {
        var model = new Tariff(Convex, amount, sign: 1);
        Assert.Equal(0, model.Build().Binaries);
        EveryWay.Optimum(cost, model, best => EveryWay.Near(cost, best[model.Price.Value]));
    }

    [Fact]
    public void Nor_has_a_concave_revenue() =>
        Assert.Equal(0, new Tariff([.. Convex.Select(point => (point.X, -point.Y))], 4, sign: -1).Build().Binaries);

    [Fact]
    public void A_convex_value_that_is_wanted_high_keeps_them()
    {
        var model = new Tariff(Convex, 1, sign: 1);
        var options = new SolveOptions { Subject = model.Price.Value >= 5 };
        Assert.Equal(1, model.Build(options).Binaries);
        Assert.Equal(3.5, model.Solve(options)[model.Amount], 1e-6);
    }

    [Fact]
    public void Of_identical_units_the_first_are_built()
    {
        var model = new Sketch();
        Unit[] units = [.. Enumerable.Range(0, 4).Select(index => model.Unit($"u{index}", fixedCost: 7, unitCost: 1, max: 5))];
        model.Rows.Add(units.Sum(unit => unit.Level) >= 8);
        var milp = model.Build();
        Assert.Contains("Units[u3].InOrder: Units[u2] - Units[u3] >= 0", milp.ToString(), StringComparison.Ordinal);
        Assert.Equal([true, true, false, false], units.Select(unit => milp.Solve()[unit]));
        Assert.Equal(0, milp.WhatIf(!units[0]).ExtraCost!.Value, 1e-6);
        Assert.Equal(6, milp.Rank().Take(7).Count(design => design.Objective < 22.001));
    }

    [Model]
    sealed partial class Chain(double price, double demand = 10, double otherDemand = 0) : Model
    {
        [State] State Feed { get; } = State.Feed(price: 1);
        [State] State Middle { get; } = otherDemand > 0 ? State.Product(price: 2.1, max: otherDemand) : new();
        [State] State Product { get; } = State.Product(price, min: demand);

        [Task] Halving First => field ??= new(Feed, Middle, charge: 100);
        [Task] public Halving Last => field ??= new(Middle, Product, charge: 30);
        [Task] Halving[] Direct => field ??= otherDemand > 0 ? [new(Feed, Product, charge: 200)] : [];
    }

    [Task]
    sealed partial class Halving(State from, State to, double charge) : Block
    {
        [Inlet] Flow In { get; } = new(from);
        [Outlet] Flow Out { get; } = new(to, max: 1000);

        [Constraint] Constraint Yield => Out == 0.5 * In;
        [Cost] Expr Charge => charge;
    }

    [Model]
    sealed partial class Tariff((double X, double Y)[] points, double least, double sign) : Model
    {
        [Variable] public Var Amount { get; } = new(max: 9);
        [Variable] Var Elsewhere { get; } = new(max: 9);
        [Block] public Piecewise Price => field ??= new(Amount, points);

        [Constraint] Constraint Demand => Amount + Elsewhere >= least;
        [Minimize] Expr Objective => sign * Price.Value + 100 * Elsewhere;
    }
}
