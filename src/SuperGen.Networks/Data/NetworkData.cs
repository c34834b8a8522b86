namespace SuperGen.Networks.Data;

/// <summary>A network whose tables are checked, with one spelling for each name.</summary>
internal sealed record NetworkData(
    Timeline Timeline,
    IReadOnlyList<MaterialData> Materials,
    IReadOnlyList<UnitData> Units,
    IReadOnlyList<MarketData> Markets,
    IReadOnlyList<StoreData> Stores)
{
    public IReadOnlyList<(string Name, string? Measure)> Impacts { get; init; } = [];

    public string? Currency { get; init; }

    public IEnumerable<SizedData> Sized => [.. Units, .. Stores];

    /// <summary>The same network, with other sizes or costs for its units and stores.</summary>
    public NetworkData Resized(Func<SizedData, Sizing> sizingOf) => this with
    {
        Units = [.. Units.Select(unit => unit with { Sizing = sizingOf(unit) })],
        Stores = [.. Stores.Select(store => store with { Sizing = sizingOf(store) })],
    };
}

internal sealed record MaterialData(string Name, string? Measure, StateCategory? Category, bool IsMade, bool IsTaken);

internal abstract record SizedData(string Name, ISizedRow Row, Sizing Sizing)
{
    public bool IsUnlimited => double.IsPositiveInfinity(Sizing.MaxSize);
}

internal sealed record UnitData(string Name, ISizedRow Row, Sizing Sizing, IReadOnlyList<(string Material, double Rate)> Recipe)
    : SizedData(Name, Row, Sizing)
{
    public double RunningCost { get; init; }

    public double MinLoad { get; init; }

    public string? Group { get; init; }

    public IReadOnlyDictionary<string, double> Impacts { get; init; } = new Dictionary<string, double>();
}

internal sealed record StoreData(string Name, ISizedRow Row, Sizing Sizing, string Material, double Loss) : SizedData(Name, Row, Sizing);

internal sealed record MarketData(string Name, string Material, MarketSide Side, Profile Price, Profile Min, Profile Max)
{
    /// <summary>One row for all periods, or a row or none for each.</summary>
    public IReadOnlyList<MarketRow?> Rows { get; init; } = [];

    public IReadOnlyDictionary<string, Profile> Impacts { get; init; } = new Dictionary<string, Profile>();
}
