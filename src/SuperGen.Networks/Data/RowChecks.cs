using SuperGen.Tables;
using static System.FormattableString;

namespace SuperGen.Networks.Data;

/// <summary>Checks the numbers of each row, and the names by which rows refer to each other.</summary>
internal sealed class RowChecks(TableSet tables, NetworkRows rows)
{
    private const double MostModelParts = 5e6;

    private readonly Spellings units = new(rows.Units.Select(row => row.Unit));
    private readonly Spellings periods = new(rows.Periods.Select(row => row.Period));
    private readonly Spellings materials = new([.. rows.Recipes.Select(row => row.Material), .. rows.Markets.Select(row => row.Material)]);

    public void Run()
    {
        var withRecipe = new Spellings(rows.Recipes.Select(row => row.Unit));
        foreach (var row in rows.Units)
            CheckUnit(row, withRecipe);
        foreach (var row in rows.Recipes.Where(row => !units.Has(row.Unit)))
            tables.Error(row, nameof(row.Unit), $"The units table has no {Names.Quote(row.Unit)}. {Names.Suggest(row.Unit, units.All)}");
        foreach (var row in rows.Markets)
            CheckMarket(row);
        foreach (var row in rows.Periods.Where(row => row.Duration <= 0))
            tables.Error(row, nameof(row.Duration), Invariant($"The duration is {row.Duration}, but it must be above 0."));
        foreach (var row in rows.Stores)
            CheckStore(row);
        foreach (var row in rows.Materials.Where(row => !materials.Has(row.Material)))
            tables.Warn(row, nameof(row.Material), NoSuchMaterial(row.Material));
        CheckGroups();
        CheckModelSize();
    }

    private void CheckUnit(UnitRow row, Spellings withRecipe)
    {
        CheckSizing(row);
        CheckFraction(row, nameof(row.MinLoad), row.MinLoad, "the size");
        CheckNotNegative(row, nameof(row.MinSize), row.MinSize);
        if (row.MaxSize >= 0 && row.MinSize > row.MaxSize)
            tables.Error(row, nameof(row.MinSize), Invariant($"The min_size, {row.MinSize}, is above the max_size, {row.MaxSize}."));
        if (!withRecipe.Has(row.Unit))
            tables.Error(row, nameof(row.Unit), $"{Names.Quote(row.Unit)} has no row in the recipes. Say there what it uses and makes.");
    }

    private void CheckStore(StoreRow row)
    {
        CheckSizing(row);
        CheckFraction(row, nameof(row.Loss), row.Loss, "the level");
        if (!materials.Has(row.Material))
            tables.Error(row, nameof(row.Material), NoSuchMaterial(row.Material));
    }

    private void CheckMarket(MarketRow row)
    {
        CheckNotNegative(row, nameof(row.Min), row.Min);
        CheckNotNegative(row, nameof(row.Max), row.Max);
        if (row.Max >= 0 && row.Min > row.Max)
            tables.Error(row, nameof(row.Min), Invariant($"The min, {row.Min}, is above the max, {row.Max}."));
        if (row.Period is null || periods.Has(row.Period))
            return;
        var advice = rows.Periods.Count == 0 ? "Add a periods table, or leave the cell empty." : Names.Suggest(row.Period, periods.All);
        tables.Error(row, nameof(row.Period), $"There is no period {Names.Quote(row.Period)}. {advice}");
    }

    private void CheckSizing(ISizedRow row)
    {
        CheckNotNegative(row, nameof(row.FixedCost), row.FixedCost);
        CheckNotNegative(row, nameof(row.SizeCost), row.SizeCost);
        CheckNotNegative(row, nameof(row.MaxSize), row.MaxSize);
        if (row.Exponent <= 0)
            tables.Error(row, nameof(row.Exponent), Invariant($"The exponent is {row.Exponent}, but it must be above 0. Empty means 1."));
    }

    private void CheckNotNegative(object row, string column, double? value)
    {
        if (value < 0)
            tables.Error(row, column, Invariant($"The number is {value}, but it cannot be below 0."));
    }

    private void CheckFraction(object row, string column, double value, string whole)
    {
        if (value is < 0 or > 1)
            tables.Error(
                row, column, Invariant($"The number is {value}, but it is a fraction of {whole}, from 0 to 1. For 40%, write 0.4."));
    }

    private void CheckGroups()
    {
        var groups = new Spellings(rows.Units.Select(row => row.Group).OfType<string>());
        foreach (var group in rows.Units.Where(row => row.Group is not null).GroupBy(row => groups[row.Group!]))
        {
            if (group.ToList() is [var alone] && Typos.NearestTo(group.Key, groups.All) is { } nearest)
                tables.Warn(
                    alone, nameof(alone.Group), $"No other unit is in {Names.Quote(group.Key)}. Did you mean {Names.Quote(nearest)}?");
        }
    }

    /// <summary>The core has the same limit, but it would meet it only after all the blocks were made.</summary>
    private void CheckModelSize()
    {
        var markets = rows.Markets.Count(row => row.Period is null) + materials.All.Count;
        var inEachPeriod = 2.0 * (rows.Units.Count + rows.Recipes.Count) + 4.0 * rows.Stores.Count + materials.All.Count + markets;
        if (rows.Periods.Count > 0 && inEachPeriod * rows.Periods.Count > MostModelParts)
        {
            var fitting = (int)(MostModelParts / inEachPeriod);
            tables.Error(
                rows.Periods[fitting], null, Invariant($"A network of this size can have {fitting:N0} periods. Join similar ones."));
        }
    }

    private string NoSuchMaterial(string name) => $"No recipe or market has {Names.Quote(name)}. {Names.Suggest(name, materials.All)}";
}
