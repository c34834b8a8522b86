using SuperGen.Tables;

namespace SuperGen.Benchmarks.Networks;

/// <summary>
/// The tables of a made-up plant: 30 units in five stages, two stores, and a power price and a feed that change by the hour.
/// </summary>
internal static class HourlyNetwork
{
    private const int Stages = 5;
    private const int Rivals = 6;
    private const double HoursInYear = 8760;

    public static TableSet Tables(int periods)
    {
        var random = new Random(1);
        List<CellValue[]> units = [], recipes = [];
        for (var unit = 0; unit < Stages * Rivals; unit++)
        {
            var (name, stage) = ($"unit {unit}", unit / Rivals);
            units.Add([name, Between(2e4, 9e4), Between(2e3, 9e3), Between(1, 6), Between(15, 40)]);
            recipes.Add([name, $"stage {stage}", -1]);
            recipes.Add([name, $"stage {stage + 1}", Between(0.75, 0.95)]);
            recipes.Add([name, "power", -Between(0.1, 0.9)]);
            recipes.Add([name, "sludge", Between(0.01, 0.09)]);
        }

        List<CellValue[]> hours = [], markets = [["sludge", "sell", -40], [$"stage {Stages}", "sell", 400, 2, 9]];
        for (var period = 0; period < periods; period++)
        {
            var (daily, yearly) = (Math.Sin(2 * Math.PI * period / 24), Math.Sin(2 * Math.PI * period / periods));
            hours.Add([$"h{period}", HoursInYear / periods]);
            markets.Add(["power", "buy", 40 + 25 * daily + Between(0, 10), 0, 200, $"h{period}"]);
            markets.Add(["stage 0", "buy", 25, 0, 25 + 15 * yearly, $"h{period}"]);
        }

        CellValue[][] stores = [["silo", "stage 1", 2e4, 4, 3e4, 0.0001], ["tank", $"stage {Stages}", 1e4, 20, 5e3]];
        return TableSet.Of(
            new Sheet("units", ["unit", "fixed_cost", "size_cost", "running_cost", "max_size"], units),
            new Sheet("recipes", ["unit", "material", "rate"], recipes),
            new Sheet("markets", ["material", "side", "price", "min", "max", "period"], markets),
            new Sheet("periods", ["period", "duration"], hours),
            new Sheet("stores", ["store", "material", "fixed_cost", "size_cost", "max_size", "loss"], stores));

        double Between(double least, double most) => least + random.NextDouble() * (most - least);
    }
}
