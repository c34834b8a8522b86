namespace SuperGen.Nonlinear.Tests;

/// <summary>With the pool's recipe fixed it is a feed, and the model is linear. So a grid of recipes checks the splitting.</summary>
public class RandomPoolTests
{
    public static TheoryData<int> Seeds => RandomPlants.RandomPlantTests.Seeds(4);

    [Theory, MemberData(nameof(Seeds))]
    public void No_fixed_recipe_beats_the_free_split(int seed)
    {
        var data = PoolData.Of(seed);
        var model = new FreePool(data);

        var best = model.Solve();

        Assert.True(best.Status == SolveStatus.Optimal, best.ToString());
        var (first, second, tolerance) = (best[model.Crudes[0].Supply], best[model.Crudes[1].Supply], 3e-3 * data.Scale);
        var recipe = first + second > 0 ? first / (first + second) : 0;

        // A recipe that sits exactly on a limit can miss it by rounding, so its neighbours count too.
        Assert.Equal(new[] { recipe - 1e-7, recipe, recipe + 1e-7 }.Min(share => CostAt(Math.Clamp(share, 0, 1))),
            best.Objective, tolerance);
        Assert.All(Enumerable.Range(0, 11), step => Assert.True(best.Objective <= CostAt(step / 10.0) + tolerance));

        double CostAt(double share) => new FixedPool(data, share).Solve().Objective;
    }
}

internal sealed record Crude(double[] Shares, double Price);

internal sealed record Blend(double Price, double Demand, double FixedCost, double[] Limits);

/// <summary>Two crudes are pooled, a third goes straight, and each of three blends limits two impurities.</summary>
internal sealed record PoolData(Crude[] Crudes, Blend[] Blends, double Scale)
{
    public static readonly string[] Components = ["A", "B", "Solvent"];

    public static PoolData Of(int seed)
    {
        var random = new Random(seed);
        var (scale, trace) = (Math.Pow(1e3, seed % 3 - 1), seed % 2 == 0 ? 0.5 : 1e-5);
        return new([Crude(), Crude(), Crude()], [Blend(), Blend(), Blend()], scale);

        double Between(double least, double most) => least + (most - least) * random.NextDouble();

        Crude Crude()
        {
            var (a, b) = (random.Next(4) == 0 ? 0 : trace * Between(0, 1), random.Next(4) == 0 ? 0 : trace * Between(0, 1));
            return trace > 0.1 && random.Next(3) == 0
                ? new([0.5, 0.5, 0], 2)
                : new([a, b, 1 - a - b], 12 - 5 * (a + b) / trace + Between(0, 2));
        }

        Blend Blend() =>
            new(Between(8, 16), scale * Between(50, 200), scale * Between(0, 200), [trace * Between(0.2, 0.9), trace * Between(0.2, 0.9)]);
    }

    public static Mixture Feed(Crude crude) => Mixture.Feed(Components.Zip(crude.Shares), crude.Price);
}

[Model]
internal abstract partial class Blending(PoolData data) : Model
{
    [State] public Mixture Straight { get; } = PoolData.Feed(data.Crudes[2]);

    [State]
    public Mixture[] Products { get; } =
        [.. data.Blends.Select(blend => Mixture.Product(PoolData.Components, blend.Price, max: blend.Demand))];

    [Task]
    public BlendLine[] Lines => field ??=
        [.. data.Blends.Zip(Products, (blend, product) => new BlendLine(blend, [Pooled, Straight], product))];

    protected abstract Mixture Pooled { get; }
}

[Model]
internal sealed partial class FreePool(PoolData data) : Blending(data)
{
    [State] public Mixture[] Crudes { get; } = [.. data.Crudes[..2].Select(PoolData.Feed)];
    [State, Nonlinear] public Mixture Pool { get; } = new(PoolData.Components);

    [Task] public global::Samples.Junction Fill => field ??= new(Crudes, Pool);

    protected override Mixture Pooled => Pool;
}

[Model]
internal sealed partial class FixedPool(PoolData data, double share) : Blending(data)
{
    [State]
    public Mixture Pool { get; } = PoolData.Feed(new(
        [.. data.Crudes[0].Shares.Zip(data.Crudes[1].Shares, (first, second) => share * first + (1 - share) * second)],
        share * data.Crudes[0].Price + (1 - share) * data.Crudes[1].Price));

    protected override Mixture Pooled => Pool;
}

[Task]
internal sealed partial class BlendLine(Blend blend, Mixture[] sources, Mixture product) : Block
{
    [Inlet] public MixtureFlow[] In { get; } = [.. sources.Select(source => new MixtureFlow(source))];
    [Outlet] public MixtureFlow Out { get; } = new(product);

    [Constraint] private IEnumerable<Constraint> Balances => PoolData.Components.Select(c => Out[c] == In.Sum(stream => stream[c]));
    [Constraint] private IEnumerable<Constraint> Quality => blend.Limits.Select((limit, i) => Out[PoolData.Components[i]] <= limit * Out);
    [Cost] private Expr Cost => blend.FixedCost;
}
