using CsCheck;
using SuperGen.Benchmarks.HeatIntegration;

namespace SuperGen.Distillation.Tests.Models;

/// <summary>The sample cases, and made-up problems that are less regular than those.</summary>
internal static class Problems
{
    public static DistillationProblem Case(string name) => DistillationProblem.Read(Path.Combine(AppContext.BaseDirectory, "data", name));

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    /// <summary>Some splits are missing, some have no duty or no fixed cost, and there are up to three utilities of each kind.</summary>
    public static DistillationProblem Varied(int components, int seed)
    {
        var random = new PCG(1, (ulong)seed);
        var regular = RandomProblems.Make(components, seed);
        var stretch = Gen.OneOfConst(0.5, 1, 1, 1.5, 2).Generate(random, null, out _);
        var splits = regular.Splits.Where(split => split.Cut == split.First || random.Next(6) > 0).Select(split => split with
        {
            FixedCost = random.Next(10) == 0 ? 0 : split.FixedCost * (1 + seed % 3 * 4),
            HeatDuty = random.Next(12) == 0 ? 0 : split.HeatDuty,
            TemperatureDifference = Math.Round(stretch * split.TemperatureDifference!.Value),
        });
        return new(regular.Components, [.. splits], [.. Utilities(true, 400, 490, 20, 40), .. Utilities(false, 280, 350, 0, 9)]);

        Utility[] Utilities(bool hot, int coldest, int hottest, int cheapest, int dearest) =>
        [
            .. Gen.Select(Gen.Int[coldest, hottest], Gen.Int[cheapest, dearest]).Array[1, 3].Generate(random, null, out _)
                .Select((drawn, index) => new Utility($"{(hot ? "hot" : "cold")} {index}", hot, drawn.Item2, drawn.Item1)),
        ];
    }

    /// <summary>With a columns table that may leave a split without a column, and for odd seeds a pipes table.</summary>
    public static DistillationProblem Retrofit(int components, int seed)
    {
        var random = new PCG(2, (ulong)seed);
        var plain = Varied(components, seed);
        string[] names = [.. Enumerable.Range(1, components - 1 + (int)random.Next(3)).Select(number => $"K{number}")];
        ColumnOption[] columns =
        [
            .. from split in plain.Splits
               from column in names
               where split == plain.Splits[0] || random.Next(5) < 3
               select new ColumnOption(split, column, random.Next(120), random.Next(50) / 100.0),
        ];
        var pipes = from sender in names.Prepend(null)
                    from receiver in names
                    where seed % 2 == 1 && sender != receiver && random.Next(4) > 0
                    select new Pipe(sender, receiver, random.Next(90));
        return new(plain.Components, plain.Splits, plain.Utilities, columns, [.. pipes]);
    }
}
