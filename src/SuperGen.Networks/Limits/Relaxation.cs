using SuperGen.Networks.Data;

namespace SuperGen.Networks.Limits;

/// <summary>
/// A network as an LP: all is built, with no minimum size or load, no group, and no cost of building but a straight one. Every
/// design is a point of it, at no higher cost.
/// </summary>
[Model]
internal sealed partial class Relaxation(NetworkData data) : Model
{
    private readonly NetworkBlocks blocks = new(Relaxed(data));

    [Task(Permanent = true)] public Dictionary<string, RecipeUnit> Units => blocks.Units;

    [Equipment(Permanent = true)] public Dictionary<string, Store> Stores => blocks.Stores;

    [Block] public Market[] Markets => blocks.Markets;

    [Block] private Dictionary<string, Material> Materials => blocks.Materials;

    /// <summary>The greatest value of an expression; infinite if there is none, or none was proved.</summary>
    public double Greatest(Expr expression, Constraint? subject = null, CancellationToken cancellation = default)
    {
        var solution = Solve(new() { Objective = -expression, Subject = subject }, cancellation);
        return solution.Status == SolveStatus.Optimal ? -solution.Objective : double.PositiveInfinity;
    }

    /// <summary>A size that a store need not exceed.</summary>
    /// <param name="store">The store.</param>
    /// <param name="all">The stores of the network.</param>
    /// <param name="lostBy">What a store loses over the cycle, which is its loss × the sum of its levels.</param>
    public Expr EnoughFor(StoreData store, IEnumerable<StoreData> all, Func<StoreData, Expr> lostBy)
    {
        if (store.Loss > 0)
            return lostBy(store) / store.Loss;

        // A store that loses nothing can be empty at its lowest. From there it gains at most all that comes in during a cycle.
        var leaking = all.Where(other => other.Material == store.Material && other.Loss > 0);
        var sources = Markets.Where(market => market.Side == MarketSide.Buy && market.Material.Name == store.Material);
        var made = data.Units.Sum(unit => RateMadeBy(unit) * Units[unit.Name].TotalLoad);
        return leaking.Sum(other => lostBy(other) / other.Loss) + sources.Sum(market => market.Total) + made;

        double RateMadeBy(UnitData unit) => unit.Recipe.Where(part => part.Material == store.Material).Sum(part => Math.Max(0, part.Rate));
    }

    private static NetworkData Relaxed(NetworkData data)
    {
        var straight = data.Resized(item => new()
        {
            SizeCost = item.Sizing.Exponent == 1 ? item.Sizing.SizeCost : 0,
            MaxSize = item.Sizing.MaxSize,
        });
        return straight with { Units = [.. straight.Units.Select(unit => unit with { MinLoad = 0, Group = null })] };
    }
}
