namespace SuperGen.Benchmarks.Solving;

/// <summary>A methanol site over the periods of a year. Capacity is bought once, and each period runs what pays then.</summary>
[Model]
internal sealed partial class SeasonalSite(Technology[] technologies, Market[] markets) : Model
{
    [Block] Season[] Seasons { get; } = [.. markets.Select(market => new Season(technologies, market, 1.0 / markets.Length))];

    [Equipment]
    Installed[] Plants { get; } = [.. technologies.Select(kind => new Installed(kind.Price, kind.Largest) { Name = kind.Name })];

    [Equipment] Reservoir Tank => field ??= new([.. Seasons.Select(season => season.Pools["methanol"])], price: 1.1e6, largest: 40_000);
    [Equipment] Reservoir Cavern => field ??= new([.. Seasons.Select(season => season.Pools["hydrogen"])], price: 3.1e6, largest: 5_000);

    [Constraint]
    IEnumerable<Constraint> WithinCapacity =>
        Seasons.SelectMany(season => season.Runs.Zip(Plants, (run, plant) => run.Rate <= plant.Size / markets.Length));

    public static SeasonalSite Make(int periods, Draw draw) => new(
        [.. Technology.Usual.Select(kind => kind with { Price = draw.Near(kind.Price) })],
        Draw.Many(periods, period =>
        {
            var winter = Math.Cos(2 * Math.PI * period / periods);
            return new Market(draw.Near(95 + 20 * winter), draw.Near(700_000 + 400_000 * winter), draw.Near(90_000 - 45_000 * winter));
        }));
}

internal sealed record Market(double GridPrice, double Wind, double Wood);

/// <summary>The price is for a year of the largest size. Negative yields are used, and positive ones made.</summary>
internal sealed record Technology(string Name, double Price, double Largest, params (string Pool, double Yield)[] Yields)
{
    public static readonly Technology[] Usual =
    [
        new("alkaline", 13e6, 30_000, ("power", -53), ("water", -10), ("hydrogen", 1), ("oxygen", 8)),
        new("membrane", 16e6, 30_000, ("power", -50), ("water", -10), ("hydrogen", 1), ("oxygen", 8)),
        new("solid oxide", 18e6, 15_000, ("power", -39), ("steam", -11), ("hydrogen", 1), ("oxygen", 8)),
        new("gasifier", 11e6, 200_000, ("wood", -1), ("oxygen", -0.4), ("power", -0.15), ("hydrogen", 0.085), ("CO2", 1.25)),
        new("scrubber", 5e6, 250_000, ("flue gas", -1.1), ("steam", -1.5), ("power", -0.05), ("CO2", 1)),
        new("air capture", 19e6, 250_000, ("steam", -2.6), ("power", -0.35), ("CO2", 1)),
        new("quench loop", 7e6, 300_000, ("hydrogen", -0.131), ("CO2", -0.95), ("power", -0.33), ("crude", 1), ("purge", 0.011)),
        new("tubular loop", 9e6, 300_000,
            ("hydrogen", -0.126), ("CO2", -0.92), ("power", -0.28), ("crude", 1), ("purge", 0.006), ("steam", 0.5)),
        new("still", 1.6e6, 200_000, ("crude", -1.56), ("steam", -1.2), ("methanol", 1), ("effluent", 0.56)),
        new("heat pump still", 2.7e6, 200_000, ("crude", -1.56), ("power", -0.14), ("methanol", 1), ("effluent", 0.56)),
        new("gas boiler", 0.7e6, 600_000, ("gas", -0.75), ("water", -0.1), ("steam", 1)),
        new("electric boiler", 0.5e6, 600_000, ("power", -0.68), ("water", -0.1), ("steam", 1)),
        new("purge boiler", 0.6e6, 5_000, ("purge", -1), ("steam", 38)),
        new("flare", 0.08e6, 5_000, ("purge", -1)),
        new("treatment", 0.7e6, 150_000, ("effluent", -1), ("power", -0.004), ("water", 0.95)),
    ];
}

[Block]
internal sealed partial class Season(Technology[] technologies, Market market, double share) : Block
{
    [State]
    public Dictionary<string, State> Pools { get; } = new()
    {
        ["grid"] = State.Feed(market.GridPrice, max: 900_000 * share),
        ["wind"] = State.Feed(42, max: market.Wind * share),
        ["wood"] = State.Feed(95, max: market.Wood * share),
        ["gas"] = State.Feed(38),
        ["water"] = State.Feed(1.5),
        ["flue gas"] = State.Feed(max: 120_000 * share),
        ["power"] = new(),
        ["steam"] = new(),
        ["hydrogen"] = new(),
        ["crude"] = new(),
        ["purge"] = new(),
        ["CO2"] = State.Product(),
        ["oxygen"] = State.Product(),
        ["effluent"] = State.Product(-14),
        ["methanol"] = State.Product(min: 100_000 * share, max: 100_000 * share),
    };

    [Task(Permanent = true)] Transfer[] Cables => field ??= [new(Pools["grid"], Pools["power"]), new(Pools["wind"], Pools["power"])];
    [Task] public Running[] Runs => field ??= [.. technologies.Select(kind => new Running(kind, Pools, share) { Name = kind.Name })];
}

[Task]
internal sealed partial class Running(Technology kind, Dictionary<string, State> pools, double share) : Block
{
    private readonly (string Pool, double Yield)[] used = [.. kind.Yields.Where(part => part.Yield < 0)];
    private readonly (string Pool, double Yield)[] made = [.. kind.Yields.Where(part => part.Yield > 0)];

    [Variable] public Var Rate { get; } = new(max: kind.Largest * share);
    [Inlet] Flow[] In => field ??= [.. used.Select(part => new Flow(pools[part.Pool]))];
    [Outlet] Flow[] Out => field ??= [.. made.Select(part => new Flow(pools[part.Pool]))];

    [Constraint] IEnumerable<Constraint> Uses => used.Select((part, index) => In[index] == -part.Yield * Rate);
    [Constraint] IEnumerable<Constraint> Makes => made.Select((part, index) => Out[index] == part.Yield * Rate);
}

[Equipment]
internal sealed partial class Reservoir(State[] pools, double price, double largest) : Block
{
    [Inlet] Flow[] Kept { get; } = [.. pools.Select(pool => new Flow(pool))];
    [Outlet] Flow[] Returned { get; } = [.. pools.Select(pool => new Flow(pool))];
    [Equipment(Permanent = true)] Installed Vessel { get; } = new(price, largest);

    [Constraint] IEnumerable<Constraint> Fits => Kept.Select(kept => kept <= Vessel.Size);
    [Constraint] IEnumerable<Constraint> CarriesOver => Kept.Select((kept, period) => Returned[(period + 1) % Kept.Length] == 0.995 * kept);
}
