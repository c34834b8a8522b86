using SuperGen.Tests.Models;

namespace SuperGen.Tests.Cutting;

/// <summary>Lots that are made with a set-up charge and then stored. The line could make far more than is ever needed.</summary>
internal sealed record Lots(double[] Demands, double[] Charges, double Holding)
{
    public static Lots From(Random random) => new(
        [.. Enumerable.Range(0, 7).Select(_ => 5 + 20 * random.NextDouble())],
        [.. Enumerable.Range(0, 7).Select(_ => 20 + 60 * random.NextDouble())],
        0.5 + random.NextDouble());

    /// <summary>Over every choice of set-ups. Each demand comes from the latest lot, and the first period must have one.</summary>
    public double LeastCost => Enumerable.Range(0, 1 << (Demands.Length - 1)).Min(later =>
    {
        var (cost, made) = (0.0, 0);
        for (var period = 0; period < Demands.Length; period++)
        {
            if (((2 * later + 1) >> period & 1) == 1)
                (cost, made) = (cost + Charges[period], period);
            cost += Holding * (period - made) * Demands[period];
        }

        return cost;
    });

    public Sketch Model(double unit = 1)
    {
        var model = new Sketch();
        Expr stock = 0;
        for (var period = 0; period < Demands.Length; period++)
        {
            var (lot, left) = (model.Unit($"lot{period}", Charges[period], 0, 500 * unit), model.Var($"stock{period}", max: 500 * unit));
            model.Rows.Add(stock + lot.Level == Demands[period] * unit + left);
            model.Objective += Holding / unit * left;
            stock = left;
        }

        return model;
    }
}

/// <summary>Sites with economies of scale, each of which could serve all customers.</summary>
[Model]
internal sealed partial class Sites : Model
{
    private const int Count = 3;
    private const int Customers = 5;

    private static readonly double[] Sizes = [0, 10, 30, 80, 200];

    private readonly double[] prices;
    private readonly double[] demands;
    private readonly double[] freights;

    public Sites(Random random)
    {
        prices = [.. Enumerable.Range(0, Count).Select(_ => 8 + 4 * random.NextDouble())];
        demands = [.. Enumerable.Range(0, Customers).Select(_ => 3 + 20 * random.NextDouble())];
        freights = [.. Enumerable.Range(0, Count * Customers).Select(_ => 3 * random.NextDouble())];
        Trucks = [.. freights.Select(_ => new Var())];
        Made = [.. prices.Select(_ => new Var())];
        Capital = [.. prices.Select((price, site) => new Piecewise(Made[site], size => price * Math.Sqrt(size), Sizes))];
    }

    /// <summary>With concave costs and no capacity, each customer has one site. So this tries every way to give them out.</summary>
    public double LeastCost => Enumerable.Range(0, (int)Math.Pow(Count, Customers)).Min(way =>
    {
        var (made, cost) = (new double[Count], 0.0);
        for (var customer = 0; customer < Customers; customer++, way /= Count)
        {
            made[way % Count] += demands[customer];
            cost += freights[way % Count * Customers + customer] * demands[customer];
        }

        return cost + made.Select((size, site) => prices[site] * Chord(size)).Sum();
    });

    [Variable] private Var[] Trucks { get; }
    [Variable] private Var[] Made { get; }
    [Block] private Piecewise[] Capital { get; }

    [Constraint] private IEnumerable<Constraint> Sent => Trucks.Chunk(Customers).Select((trucks, site) => trucks.Sum() == Made[site]);

    [Constraint]
    private IEnumerable<Constraint> Served =>
        demands.Select((demand, customer) => Trucks.Where((_, truck) => truck % Customers == customer).Sum() == demand);

    [Cost] private Expr Cost => Capital.Sum(curve => curve.Value) + Enumerable.Range(0, Trucks.Length).Sum(at => freights[at] * Trucks[at]);

    private static double Chord(double size)
    {
        var (from, to) = Sizes.Zip(Sizes[1..]).First(segment => size <= segment.Second);
        return double.Lerp(Math.Sqrt(from), Math.Sqrt(to), (size - from) / (to - from));
    }
}
