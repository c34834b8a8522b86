namespace SuperGen.Benchmarks.Solving;

/// <summary>Where to build depots, which have economies of scale, so that each farm gets its fertilizer.</summary>
[Model]
internal sealed partial class Depots(Place[] sites, Place[] farms, double largest) : Model
{
    [State] State Fertilizer { get; } = State.Feed();
    [State] State[] Stocks { get; } = [.. sites.Select(_ => new State())];
    [State] State[] Farms { get; } = [.. farms.Select(farm => State.Product(min: farm.Amount, max: farm.Amount))];

    [Task] Depot[] Built => field ??= [.. sites.Select((site, index) => new Depot(Fertilizer, Stocks[index], site.Amount, largest))];

    [Task(Permanent = true)]
    Transfer[] Trucks => field ??= [..
        from site in Enumerable.Range(0, sites.Length)
        from farm in Enumerable.Range(0, farms.Length)
        select new Transfer(Stocks[site], Farms[farm], price: 0.12 * sites[site].DistanceTo(farms[farm]))];

    public static Depots Make(int depots, Draw draw)
    {
        var farms = Draw.Many(4 * depots, _ => new Place(draw.Between(0, 100), draw.Between(0, 100), draw.Between(10, 60)));
        var sites = Draw.Many(depots, _ => new Place(draw.Between(0, 100), draw.Between(0, 100), draw.Near(55)));
        return new(sites, farms, largest: 700);
    }
}

/// <summary>The amount is a farm's demand, or a site's price for a depot of size 1.</summary>
internal sealed record Place(double X, double Y, double Amount)
{
    public double DistanceTo(Place other) => double.Hypot(X - other.X, Y - other.Y);
}

[Task]
internal sealed partial class Depot(State supply, State stock, double price, double largest) : Block
{
    private static readonly double[] Breakpoints = [0.05, 0.15, 0.35, 0.65, 1];

    [Inlet] Flow In { get; } = new(supply);
    [Outlet] Flow Out { get; } = new(stock);
    [Block] Piecewise Capital => field ??= new(In, size => price * Math.Pow(size, 0.6), Breakpoints.Select(share => share * largest));

    [Constraint] Constraint Balance => Out == In;
    [Cost] Expr Cost => Capital.Value;
}
