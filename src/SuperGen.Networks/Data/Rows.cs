using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>A row of something that is built. An empty <see cref="MaxSize"/> is derived.</summary>
internal interface ISizedRow
{
    double FixedCost { get; }

    double SizeCost { get; }

    double Exponent { get; }

    double? MaxSize { get; }
}

internal enum MaterialKind
{
    Material,
    Utility,
    Waste,
}

internal sealed record UnitRow(
    [Key] string Unit,
    double FixedCost = 0,
    double SizeCost = 0,
    double Exponent = 1,
    double RunningCost = 0,
    double MinSize = 0,
    double? MaxSize = null,
    double MinLoad = 0,
    string? Group = null,
    [ColumnFamily(TableNames.Impact)] IReadOnlyDictionary<string, double>? Impacts = null) : ISizedRow;

internal sealed record RecipeRow([Key] string Unit, [Key] string Material, double Rate);

internal sealed record MarketRow(
    [Key(Unique = false)] string Material,
    [Key(Unique = false)] MarketSide Side,
    double Price = 0,
    double Min = 0,
    double? Max = null,
    [Key(Unique = false)] string? Period = null,
    [ColumnFamily(TableNames.Impact)] IReadOnlyDictionary<string, double>? Impacts = null);

internal sealed record PeriodRow([Key] string Period, double Duration);

internal sealed record StoreRow(
    [Key] string Store,
    string Material,
    double FixedCost = 0,
    double SizeCost = 0,
    double Exponent = 1,
    double? MaxSize = null,
    double Loss = 0) : ISizedRow;

internal sealed record MaterialRow([Key] string Material, string? Measure = null, MaterialKind? Kind = null);

internal static class TableNames
{
    public const string Units = "units";
    public const string Recipes = "recipes";
    public const string Markets = "markets";
    public const string Periods = "periods";
    public const string Stores = "stores";
    public const string Materials = "materials";
    public const string Impact = "impact:";
}

/// <summary>The rows of all six tables.</summary>
internal sealed class NetworkRows(TableSet tables)
{
    public IReadOnlyList<UnitRow> Units { get; } = tables.Read<UnitRow>(TableNames.Units);

    public IReadOnlyList<RecipeRow> Recipes { get; } = tables.Read<RecipeRow>(TableNames.Recipes);

    public IReadOnlyList<MarketRow> Markets { get; } = tables.Read<MarketRow>(TableNames.Markets);

    public IReadOnlyList<PeriodRow> Periods { get; } = tables.ReadOptional<PeriodRow>(TableNames.Periods);

    public IReadOnlyList<StoreRow> Stores { get; } = tables.ReadOptional<StoreRow>(TableNames.Stores);

    public IReadOnlyList<MaterialRow> Materials { get; } = tables.ReadOptional<MaterialRow>(TableNames.Materials);
}
