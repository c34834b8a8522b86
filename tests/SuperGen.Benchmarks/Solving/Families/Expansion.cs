namespace SuperGen.Benchmarks.Solving;

/// <summary>When to enlarge which process of a chemical complex, as its markets grow. Each enlargement has a fixed charge.</summary>
[Model]
internal sealed partial class Expansion(State[][] chemicals, GrowingProcess[] processes) : Model
{
    private const int Years = 8;

    [State] IEnumerable<State> Chemicals => chemicals.SelectMany(years => years);
    [Block] GrowingProcess[] Processes => processes;

    public static Expansion Make(int processes, Draw draw)
    {
        var width = Math.Max(1, processes / 6);
        var feeds = Draw.Many(width, _ => Market(draw.Between(2, 4), draw.Between(60, 120), State.Feed));
        var intermediates = Draw.Many(width, _ => Draw.Many(Years, _ => new State()));
        var products = Draw.Many(width, _ => Market(draw.Between(12, 17), draw.Between(20, 60), State.Product));
        return new([.. feeds, .. intermediates, .. products], Draw.Many(processes, index =>
        {
            var (from, to) = index % 2 == 0 ? (feeds, intermediates) : (intermediates, products);
            var prices = new Prices(draw.Between(40, 120), draw.Between(2, 5), draw.Between(0.4, 1.2));
            return new GrowingProcess(from[draw.Whole(0, width - 1)], to[index / 2 % width], draw.Between(0.75, 0.95), prices);
        }));

        State[] Market(double price, double volume, Func<double, double, double, State> trade) =>
            Draw.Many(Years, year => trade(draw.Near(price) * Prices.Discount(year), 0, draw.Near(volume) * Math.Pow(1.18, year)));
    }
}

internal sealed record Prices(double Charge, double PerSize, double PerUnit)
{
    public static double Discount(int year) => Math.Pow(0.9, year);
}

[Block]
internal sealed partial class GrowingProcess(State[] from, State[] to, double yield, Prices prices) : Block
{
    [Inlet] Flow[] In { get; } = [.. from.Select(state => new Flow(state))];
    [Outlet] Flow[] Out { get; } = [.. to.Select(state => new Flow(state))];
    [Equipment] Enlargement[] Steps { get; } = [.. from.Select((_, year) => new Enlargement(prices, year))];

    [Constraint] IEnumerable<Constraint> Yield => In.Zip(Out, (used, made) => made == yield * used);
    [Constraint] IEnumerable<Constraint> Capacity => Out.Select((made, year) => made <= Steps.Take(year + 1).Sum(step => step.Added));
    [Cost] Expr Running => Out.Select((made, year) => Prices.Discount(year) * prices.PerUnit * made).Sum();
}

[Equipment]
internal sealed partial class Enlargement(Prices prices, int year) : Block
{
    [Variable] public Var Added { get; } = new(min: 10, max: 400);

    [Cost] Expr Cost => Prices.Discount(year) * (prices.Charge + prices.PerSize * Added);
}
