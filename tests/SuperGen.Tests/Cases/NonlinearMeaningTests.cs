using static SuperGen.Expr;

namespace SuperGen.Tests.Cases;

/// <summary>What nonlinear members mean, seen in solved models. The numbers are made up, and the answers worked by hand.</summary>
[Nonlinear]
public partial class NonlinearMeaningTests
{
    // The tank holds 6 of oil and 4 of water. A burner that takes 5 gets 3 of oil, and leaves 2 of water to sell.
    [Theory]
    [InlineData(1, 3 * 3 + 2 - 1)]
    [InlineData(20, 4)]
    public void Every_taker_of_a_split_mixture_gets_its_composition(double price, double profit)
    {
        var best = new Blend(price).Solve();

        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.Equal(profit, best.Objective, 4);
    }

    [Fact]
    public void Functions_nest_in_branches_in_blocks_and_mix_with_Abs()
    {
        var best = new Pumps().Solve();

        // The small pump must run at 4 or more, for 1 + 2 + 0. The large one costs 6 before it runs.
        Assert.Equal(SolveStatus.Optimal, best.Status);
        Assert.Equal(3, best.Objective, 4);
        Assert.Equal([2.5, 0], best.Structure.Results.Select(result => Math.Round(best[result.Value], 4)));
    }

    [Fact]
    public void A_nonlinear_result_of_a_conditional_block_can_be_limited()
    {
        var pumps = new Pumps();
        var wear = Superstructure.Of(pumps).Results[0].Value;

        // 10 / speed <= 2 needs a speed of 5.
        Assert.Equal(1 + Math.Sqrt(5) + 1, pumps.Solve(new() { Subject = wear <= 2 }).Objective, 4);
        Assert.Equal(6 + 2, pumps.Solve(new() { Subject = wear <= 0.5 }).Objective, 4);
    }

    [Model]
    private sealed partial class Blend(double price) : Model
    {
        [State] private Mixture Crude { get; } = Mixture.Feed([("oil", 6), ("water", 4)], min: 10, max: 10);

        [State, Nonlinear] private Mixture Tank { get; } = Mixture.Product(["oil", "water"]);

        [Inlet] private MixtureFlow Bought => field ??= new(Crude);

        [Outlet] private MixtureFlow Filled => field ??= new(Tank);

        [Task] private Burner Burner => field ??= new(Tank, price);

        [Constraint] private IEnumerable<Constraint> Passed => Tank.Components.Select(part => Filled[part] == Bought[part]);

        [Maximize] private Expr Income => Tank.DeliveryOf("water") + 3 * Burner.In["oil"];
    }

    [Task]
    private sealed partial class Burner(Mixture fuel, double price) : Block
    {
        [Inlet] public MixtureFlow In { get; } = new(fuel, max: 5);

        [Cost] private Expr Cost => price;
    }

    [Model]
    private sealed partial class Pumps : Model
    {
        [Disjunction] private Pump[] Choice { get; } = [new(price: 1), new(price: 6)];
    }

    [Equipment]
    private sealed partial class Pump(double price) : Block
    {
        [Variable] private Var Speed { get; } = new(min: 1, max: 9);

        [Constraint] private Constraint Head => Speed * Speed >= 16 || (Log(Speed) >= 2 && (Exp(Speed) <= 2 || 1 / Speed <= 0.125));

        [Cost] private Expr Cost => price + Sqrt(Speed) + Abs(Speed - 4);

        [Result] private Expr Wear => 10 / Speed;
    }
}
