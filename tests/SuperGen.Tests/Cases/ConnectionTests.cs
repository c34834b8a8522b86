using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>Logic that comes from ports and from shared units. The answers are worked out by hand.</summary>
public partial class ConnectionTests
{
    // The middle task earns a grant of 10 just for being on. Connected, it needs its maker (3) and its taker (4).
    [Fact]
    public void Without_Connected_a_task_may_be_on_alone() => Optimum(-10, new Chain());

    [Fact]
    public void A_connected_task_needs_a_maker_for_its_inlet_and_a_taker_for_its_outlet() => Optimum(-10 + 3 + 4, new ConnectedChain());

    [Model]
    partial class Chain : Model
    {
        [State] State Feed { get; } = State.Feed(max: 5);
        [State] State Before { get; } = new();
        [State] State After { get; } = new();
        [State] State Product { get; } = State.Product();

        [Task] Transfer[] Makers => field ??= [new(Feed, Before, fixedCost: 3), new(Feed, Before, fixedCost: 5)];
        [Task] Transfer Middle => field ??= new(Before, After, fixedCost: -10);
        [Task] Transfer Taker => field ??= new(After, Product, fixedCost: 4);
    }

    [Model(Connected = true)]
    sealed partial class ConnectedChain : Chain;

    // The still sells 5 at 2. Its additive and its side draw would each need a task that costs 1.
    [Fact]
    public void An_optional_port_needs_no_partner()
    {
        var plant = new WithSideStreams();
        Optimum(-10, plant, best => Assert.False(best[plant.Dose || plant.Drain]));
    }

    [Model(Connected = true)]
    sealed partial class WithSideStreams : Model
    {
        [State] public State Feed { get; } = State.Feed(max: 5);
        [State] public State Additive { get; } = new();
        [State] public State Side { get; } = new();
        [State] public State Product { get; } = State.Product(price: 2);

        [Task] public Transfer Dose => field ??= new(Feed, Additive, fixedCost: 1);
        [Task] public Transfer Drain => field ??= new(Side, Product, fixedCost: 1);
        [Task] Still Still => field ??= new(this);
    }

    [Task]
    sealed partial class Still(WithSideStreams plant) : Block
    {
        [Inlet] Flow In { get; } = new(plant.Feed);
        [Inlet(Optional = true)] Flow Additive { get; } = new(plant.Additive);
        [Outlet] Flow Out { get; } = new(plant.Product);
        [Outlet(Optional = true)] Flow Side { get; } = new(plant.Side);

        [Constraint] Constraint Balance => Out + Side == In + Additive;
    }

    [Fact]
    public void At_most_one_of_the_blocks_that_name_a_unit_is_on() =>
        Optimum(-5 - 2, new Bookings([(3, ["pump"]), (5, ["pump"]), (2, ["fan"])]));

    [Fact]
    public void A_block_that_names_several_units_takes_them_all()
    {
        Optimum(-3 - 4, new Bookings([(6, ["pump", "fan"]), (3, ["pump"]), (4, ["fan"])]));
        Optimum(-8, new Bookings([(8, ["pump", "fan"]), (3, ["pump"]), (4, ["fan"])]));
    }

    [Fact]
    public void A_block_that_names_a_unit_twice_does_not_clash_with_itself() => Optimum(-3, new Bookings([(3, ["pump", "pump"])]));

    [Fact]
    public void A_shared_unit_may_stay_idle() => Optimum(0, new Bookings([(-3, ["pump"]), (-5, ["pump"])]));

    [Model]
    sealed partial class Bookings((double Reward, string[] Units)[] wishes) : Model
    {
        [Task] Booking[] Wishes { get; } = [.. wishes.Select(wish => new Booking(wish.Reward, wish.Units))];
    }

    [Task]
    sealed partial class Booking(double reward, string[] units) : Block
    {
        [Shared] string[] Units => units;
        [Cost] Expr Reward => -reward;
    }
}
