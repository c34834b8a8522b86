using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>States with several components. The answers are worked out by hand.</summary>
public partial class MixtureTests
{
    static readonly string[] Brine = ["Salt", "Water"];

    [Task]
    sealed partial class Pipe(Mixture from, Mixture to, double max = double.PositiveInfinity) : Block
    {
        [Inlet] public MixtureFlow In { get; } = new(from, max: max);
        [Outlet] public MixtureFlow Out { get; } = new(to);

        [Constraint] IEnumerable<Constraint> Balances => In.Components.Select(c => Out[c] == In[c]);
    }

    // 10 at 20% salt takes 7.5 at 10% and 2.5 at 50%.
    [Fact]
    public void Streams_mix_component_by_component()
    {
        var blend = new Blend();
        Optimum(7.5 * 1 + 2.5 * 4, blend, best =>
        {
            Near(2, best[blend.Product.DeliveryOf("Salt")]);
            Near(0.75, best[blend.Weak.SupplyOf("Salt")]);
            Near(1.25, best[blend.Pipes[1].Out["Water"]]);
            Near(2.5, best[blend.Pipes[1].Out]);
        });
    }

    [Model]
    sealed partial class Blend : Model
    {
        [State] public Mixture Weak { get; } = Mixture.Feed([("Salt", 1), ("Water", 9)], price: 1);
        [State] public Mixture Strong { get; } = Mixture.Feed([("Salt", 0.5), ("Water", 0.5)], price: 4);
        [State] public Mixture Product { get; } = Mixture.Product(Brine, min: 10, max: 10);
        [Task] public Pipe[] Pipes => field ??= [new(Weak, Product), new(Strong, Product)];

        [Constraint] Constraint Strength => Product.DeliveryOf("Salt") >= 0.2 * Product.Delivery;
    }

    // Split freely, the 10 would earn 6 * 3 + 4 * 2. Whole, they earn 6 * 3 or 10 * 2.
    [Fact]
    public void A_mixture_goes_whole_to_one_taker()
    {
        var outlets = new Outlets();
        Optimum(-20, outlets, best => Assert.True(best[outlets.Wide && !outlets.Narrow]));
    }

    [Model]
    sealed partial class Outlets : Model
    {
        [State] Mixture Feed { get; } = Mixture.Feed([("Salt", 1), ("Water", 4)], max: 10);
        [State] Mixture Tank { get; } = new(Brine);
        [State] Mixture Dear { get; } = Mixture.Product(Brine, price: 3);
        [State] Mixture Cheap { get; } = Mixture.Product(Brine, price: 2);

        [Task] Pipe Fill => field ??= new(Feed, Tank);
        [Task] public Pipe Narrow => field ??= new(Tank, Dear, max: 6);
        [Task] public Pipe Wide => field ??= new(Tank, Cheap);
    }

    // The salt is worth more in one product than in the other, yet each part keeps its fifth: 6 * 3 + 4 * 2 + 1.2.
    [Fact]
    public void A_feed_of_known_composition_can_be_split_and_each_part_keeps_it() => Optimum(27.2, new SplitFeed());

    [Model]
    sealed partial class SplitFeed : Model
    {
        [State] Mixture Feed { get; } = Mixture.Feed([("Salt", 1), ("Water", 4)], max: 10);
        [State] Mixture Dear { get; } = Mixture.Product(Brine, price: 3, max: 6);
        [State] Mixture Cheap { get; } = Mixture.Product(Brine, price: 2);
        [Task] Pipe[] Pipes => field ??= [new(Feed, Dear), new(Feed, Cheap)];

        [Maximize] Expr Bonus => Dear.DeliveryOf("Salt");
    }

#pragma warning disable SG0212 // Build must refuse it too, for models whose data hides it from the analyzer.

    [Fact]
    public void A_free_split_is_refused_with_the_reason()
    {
        Refused("SG0212", "Tank", new FreeSplit());
        Assert.Contains("not linear", Assert.Throws<ModelException>(() => new FreeSplit().Build()).Message, StringComparison.Ordinal);
    }

    [Model]
    sealed partial class FreeSplit : Model
    {
        [State] Mixture Feed { get; } = Mixture.Feed([("Salt", 1), ("Water", 4)], max: 10);
        [State] Mixture Tank { get; } = new(Brine);
        [State] Mixture Product { get; } = Mixture.Product(Brine, price: 3);
        [Task(Permanent = true)] Pipe[] Pipes => field ??= [new(Feed, Tank), new(Tank, Product), new(Tank, Product)];
    }

#pragma warning restore SG0212

    [Fact]
    public void An_unknown_component_is_named_beside_the_known_ones() => Assert.Equal(
        "The mixture has no component 'Sugar'. It has: Salt, Water.",
        Assert.Throws<KeyNotFoundException>(() => new MixtureFlow(new(Brine))["Sugar"]).Message);
}
