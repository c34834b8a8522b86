namespace SuperGen.Networks.Tests;

/// <summary>Small plants whose optima are worked by hand.</summary>
public partial class BlockTests
{
    private static readonly Timeline DayAndNight = new(new("day", 8), new("night", 16));
    private static readonly Sizing UpToTen = new() { FixedCost = 100, SizeCost = 5, MaxSize = 10 };

    [Fact]
    public void A_unit_is_sized_for_its_peak_and_pays_for_each_hour()
    {
        var plant = new Mill(DayAndNight, UpToTen, demand: [3, 1]);
        var best = plant.Solve();

        // Loads of 6 and 2 grind 8 × 6 + 16 × 2 = 80, at 1 for the grain and 0.5 for running.
        Near.Equal(100 + 5 * 6 + 80 * 1.5, best.Objective);
        Near.Equal([6, 2, 80], [best[plant.Unit.Size], best[plant.Unit.Load["night"]], best[plant.Unit.TotalLoad]]);
    }

    [Fact]
    public void A_minimum_load_lets_a_unit_stop_but_not_creep()
    {
        Assert.Equal(SolveStatus.Infeasible, new Mill(DayAndNight, UpToTen, demand: [3, 1], minLoad: 0.5).Solve().Status);
        Near.Equal(100 + 5 * 6 + 48 * 1.5, new Mill(DayAndNight, UpToTen, demand: [3, 0], minLoad: 0.5).Solve().Objective);
    }

    [Fact]
    public void Only_a_minimum_load_adds_binaries_for_each_period()
    {
        var hours = new Timeline(Enumerable.Range(0, 24).Select(hour => new Period($"h{hour}", 1)));
        Assert.InRange(new Mill(hours, UpToTen, demand: 1, silo: UpToTen).Build().Binaries, 0, 2);
        Assert.InRange(new Mill(hours, UpToTen, demand: 1, minLoad: 0.5, silo: UpToTen).Build().Binaries, 24, 50);
    }

    [Fact]
    public void A_store_carries_the_last_period_into_the_first_and_loses_its_share()
    {
        var fixedAtTwo = new Sizing { MinSize = 2, MaxSize = 2 };
        var plant = new Mill(DayAndNight, fixedAtTwo, demand: [2, 0], silo: new() { SizeCost = 3, MaxSize = 100 }, loss: 0.2);
        var best = plant.Solve();

        // The day lacks 8 of flour, so 8 / 0.8 = 10 is in store at the end of the night. All flour, 8 + 10, takes 36 of grain.
        Near.Equal(3 * 10 + 36 * 1.5, best.Objective);
        Near.Equal([0, 10, -1], [best[plant.Silo!.Level[0]], best[plant.Silo.Level[1]], best[plant.Silo.Intake["day"]]]);
    }

    [Fact]
    public void Without_a_greatest_size_the_markets_limit_a_unit() =>
        Near.Equal(
            100 + 5 * 6 + 80 * 1.5, new Mill(DayAndNight, new() { FixedCost = 100, SizeCost = 5 }, demand: [3, 1]).Solve().Objective);

    [Fact]
    public void A_store_without_a_greatest_size_is_named()
    {
        var fault = Assert.Throws<ModelException>(() => new Mill(DayAndNight, UpToTen, demand: 1, silo: new()).Build());
        Assert.Equal("SG0401", fault.Id);
        Assert.StartsWith("Silo.", fault.Path);
    }

    [Fact]
    public void Breakpoints_join_a_curved_cost_by_straight_lines()
    {
        var sizing = Sizing.Scaled(cost: 30, atSize: 9, exponent: 0.5) with { Breakpoints = [1, 4, 9] };

        // A size of 6 is two fifths of the way from 20 to 30.
        Near.Equal(24 + 6 * 1.5, new Mill(Timeline.Steady, sizing, demand: 3).Solve().Objective);
    }

    [Fact]
    public void Segments_of_a_square_are_equally_long() =>
        Near.Equal([2, 4, 6, 8], new Sizing { SizeCost = 1, Exponent = 2, MinSize = 2, MaxSize = 8 }.InSegments(3).Breakpoints!);

    [Fact]
    public void Ready_blocks_share_states_and_groups_with_a_users_own()
    {
        var site = new OwnSite();
        var designs = site.Build().Rank().ToList();

        // The group rules out 4 from the dryer and 2 from the kiln, which would cost 2 × 8 + 1 + 3 = 20.
        Near.Equal([2 * 12 + 3], designs.Select(design => design.Objective).Take(1));
        Assert.All(designs, design => Assert.False(design[site.Kiln] && design[site.Dryer]));
        Assert.Empty(designs[0].Warnings);
    }

    [Fact]
    public void A_store_links_states_that_a_user_holds_for_each_period()
    {
        // The day's 1 × 8 is bought at night for 2 in place of 5, and stored for 1.
        Near.Equal(8 * 2 + 8 * 1, new OwnPeriods().Solve().Objective);
    }

    [Fact]
    public void Bad_arguments_say_what_is_wrong()
    {
        var (grain, flour) = (new Material(DayAndNight, "grain"), new Material(Timeline.Steady, "flour"));
        Refuses("A timeline needs at least one period.", () => new Timeline());
        Refuses("Two periods are named 'a'.", () => new Timeline(new("a", 1), new("a", 1)));
        Refuses("Period 'a' needs a finite duration above 0.", () => new Timeline(new Period("a", 0)));
        Refuses("The max of a market for 'grain' has 3 numbers. Give one, or one for each of the 2 periods.", () =>
            Market.Buy(grain, 1, max: [1, 2, 3]));
        Refuses("The materials of a recipe must have one timeline.", () => new RecipeUnit(UpToTen, (grain, -1), (flour, 1)));
        Refuses("A minimum load is a fraction from 0 to 1, but it is 40.", () => new RecipeUnit(UpToTen, (grain, -1)) { MinLoad = 40 });
        Refuses("The material has 1 states for 2 periods.", () => new Material(DayAndNight, [new State()]));

        static void Refuses(string message, Func<object> make) => Assert.Equal(message, Assert.Throws<ArgumentException>(make).Message);
    }

    [Model]
    private sealed partial class Mill(
        Timeline time, Sizing sizing, Profile demand, double minLoad = 0, Sizing? silo = null, double loss = 0) : Model
    {
        [Block] private Material Grain { get; } = new(time, "grain");
        [Block] private Material Flour { get; } = new(time, "flour");
        [Block] private Market[] Markets => field ??= [Market.Buy(Grain, 1), Market.Sell(Flour, 0, min: demand, max: demand)];
        [Task] public RecipeUnit Unit => field ??= new(sizing, (Grain, -1), (Flour, 0.5)) { RunningCost = 0.5, MinLoad = minLoad };
        [Equipment] public Store? Silo => field ??= silo is null ? null : new(silo, Flour) { Loss = loss };
    }

    [Model]
    private sealed partial class OwnSite : Model
    {
        [State] public State Wet { get; } = State.Feed(price: 2);
        [State] public State Dry { get; } = State.Product(min: 6, max: 6);
        [Task] public RecipeUnit Kiln => field ??= new(new() { FixedCost = 3 }, (Wet, -2), (Dry, 1)) { Group = "hall" };
        [Task] public OwnDryer Dryer => field ??= new(this);
    }

    [Model]
    private sealed partial class OwnPeriods : Model
    {
        [State] private State[] Power { get; } = [State.Feed(price: 5 * 8), State.Feed(price: 2 * 16)];
        [Inlet] private Flow Lamp => field ??= new(Power[0], min: 1, max: 1);
        [Equipment] private Store Battery => field ??= new(new() { SizeCost = 1, MaxSize = 50 }, new Material(DayAndNight, Power));
    }

    [Task]
    private sealed partial class OwnDryer(OwnSite site) : Block
    {
        [Inlet] private Flow In { get; } = new(site.Wet, max: 4);
        [Outlet] private Flow Out { get; } = new(site.Dry);
        [Constraint] private Constraint Balance => Out == In;
        [Shared] private string Place => "hall";
        [Cost] private Expr Cost => 1;
    }
}
