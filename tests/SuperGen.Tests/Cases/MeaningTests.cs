using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>What it means for a block to be on or off, and what the objective is. The answers are worked out by hand.</summary>
public partial class MeaningTests
{
    // On, the workshop costs 5 for its least rate, -3 for its lowest trim, -2 for its flag and -1 for its tool: -1 and the rent.
    [Fact]
    public void A_block_that_is_off_has_its_variables_at_0_its_Booleans_false_and_its_children_off()
    {
        var site = new Site(rent: 4);
        Optimum(0, site, best =>
        {
            Assert.Equal([0, 0, 0, 0], new[] { best[site.Shop.Rate], best[site.Shop.Trim], best[site.Shop.Binary], best[site.Shop.TotalCost] });
            Assert.False(best[site.Shop || site.Shop.Flag || site.Shop.Tool]);
        });
    }

    [Fact]
    public void The_bounds_of_a_blocks_own_variables_apply_while_it_is_on()
    {
        var site = new Site(rent: 0.25);
        Optimum(-0.75, site, best =>
        {
            Near(5, best[site.Shop.Rate]);
            Near(-3, best[site.Shop.Trim]);
            Near(-0.75, best[site.Shop.TotalCost]);
            Assert.True(best[site.Shop && site.Shop.Flag && site.Shop.Tool]);
        });
    }

    [Model]
    sealed partial class Site(double rent) : Model
    {
        [Task] public Workshop Shop { get; } = new(rent);
    }

    [Task]
    sealed partial class Workshop(double rent) : Block
    {
        [Variable] public Var Rate { get; } = new(min: 5, max: 20);
        [Variable] public Var Trim { get; } = new(min: -3, max: -1);
        [Variable] public BoolVar Flag { get; } = new();
        [Equipment] public Device Tool { get; } = new(price: -1);

        [Cost] Expr Cost => rent + Rate + Trim - 2 * Flag.Binary;
    }

    [Equipment]
    sealed partial class Device(double price) : Block
    {
        [Cost] Expr Cost => price;
    }

    // On, the depot must buy 4 at 1 and can sell 6 at 3, so it earns 12 before its rent.
    [Theory, InlineData(10, -2, 6), InlineData(20, 0, 0)]
    public void The_states_of_a_block_that_is_off_have_no_supply_delivery_or_flow_and_their_min_lapses(double rent, double expected, double moved)
    {
        var region = new Region(rent);
        Optimum(expected, region, best =>
        {
            Near(moved, best[region.Depot.Stock.Supply]);
            Near(moved, best[region.Depot.Sales.Delivery]);
            Near(moved, best[region.Truck.In]);
        });
    }

    [Model]
    sealed partial class Region(double rent) : Model
    {
        [Task] public Depot Depot { get; } = new(rent);
        [Task(Permanent = true)] public Transfer Truck => field ??= new(Depot.Stock, Depot.Sales);
    }

    [Task]
    sealed partial class Depot(double rent) : Block
    {
        [State] public State Stock { get; } = State.Feed(price: 1, min: 4);
        [State] public State Sales { get; } = State.Product(price: 3, max: 6);

        [Cost] Expr Rent => rent;
    }

    [Theory, InlineData(3, 10), InlineData(9, 11)]
    public void A_block_that_is_off_says_nothing_about_variables_that_it_does_not_own(double reward, double expected) =>
        Optimum(expected, new Throttled(reward));

    [Model]
    sealed partial class Throttled(double reward) : Model
    {
        [Variable] Var Rate { get; } = new(1, 10);
        [Equipment] Throttle Valve => field ??= new(Rate, reward);

        [Maximize] Expr Objective => Rate;
    }

    [Equipment]
    sealed partial class Throttle(Var rate, double reward) : Block
    {
        [Constraint] Constraint Limit => rate <= 2;
        [Cost] Expr Reward => -reward;
    }

    // The follower makes up to 1 + the leader's output + 2 while the leader is on: 1 alone, or 5 + 8 less the leader's price.
    [Theory, InlineData(4, 9), InlineData(13, 1)]
    public void A_constraint_may_use_its_own_an_ancestors_and_a_siblings_variables_and_binaries(double price, double expected) =>
        Optimum(expected, new Siblings(price));

    [Model]
    sealed partial class Siblings(double price) : Model
    {
        [Variable] public Var Allowance { get; } = new(0, 1);
        [Task] public Leader Leader { get; } = new(price);
        [Task] public Follower Follower => field ??= new(this);

        [Maximize] Expr Objective => Leader.Output + Follower.Output;
    }

    [Task]
    sealed partial class Leader(double price) : Block
    {
        [Variable] public Var Output { get; } = new(3, 5);
        [Cost] Expr Cost => price;
    }

    [Task]
    sealed partial class Follower(Siblings plant) : Block
    {
        [Variable] public Var Output { get; } = new();
        [Constraint] Constraint Limit => Output <= plant.Allowance + plant.Leader.Output + 2 * plant.Leader.Binary;
    }

    // Five units are bought at 2 and sold at 7, and moving them costs 3 + 1 each: the costs come to -17.
    [Fact]
    public void With_no_objective_the_costs_are_minimized() => Optimum(-17, new Trade());

    [Fact]
    public void The_costs_are_added_to_Minimize() => Optimum(100 + 5 - 17, new MinimizingTrade());

    [Fact]
    public void The_costs_are_taken_off_Maximize() => Optimum(100 + 5 + 17, new MaximizingTrade());

    [Fact]
    public void The_objective_of_the_options_replaces_the_models_and_its_costs() => Check(options =>
    {
        var trade = new MaximizingTrade();
        Near(1 - 2 * 5, trade.Solve(options with { Objective = 1 - 2 * trade.Move.Out }).Objective);
    });

    [Model]
    partial class Trade : Model
    {
        [State] public State Bought { get; } = State.Feed(price: 2, max: 5);
        [State] public State Sold { get; } = State.Product(price: 7);
        [Task] public Transfer Move => field ??= new(Bought, Sold, fixedCost: 3, unitCost: 1);
    }

    [Model]
    sealed partial class MinimizingTrade : Trade
    {
        [Minimize] Expr Objective => 100 + Sold.Delivery;
    }

    [Model]
    sealed partial class MaximizingTrade : Trade
    {
        [Maximize] Expr Objective => 100 + Sold.Delivery;
    }

    // The booster's own bound of 4 must not limit the rate while it is off, nor its minimum hold then.
    [Theory, InlineData(1, 9), InlineData(8, 12)]
    public void A_bound_in_a_block_holds_only_there(double reward, double expected) => Optimum(expected, new LocalBound(reward));

    [Model]
    sealed partial class LocalBound(double reward) : Model
    {
        [Variable] Var Rate { get; } = new(0, 9);
        [Task] Booster Booster => field ??= new(Rate);

        [Maximize] Expr Objective => Rate + reward * Booster.Binary;
        [Disjunction] Constraint Mode => Booster.Share <= 1 || Booster.Share >= 3;
    }

    [Task]
    sealed partial class Booster(Var rate) : Block
    {
        [Variable] public Var Share { get; } = new(2, 4);
        [Constraint] Constraint Follows => rate == Share;
    }
}
