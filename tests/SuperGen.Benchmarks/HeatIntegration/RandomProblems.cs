using System.Globalization;
using SuperGen.Distillation;

namespace SuperGen.Benchmarks.HeatIntegration;

/// <summary>Made-up distillation problems, with numbers in the ranges of the sample data.</summary>
internal static class RandomProblems
{
    private static readonly Utility[] Utilities =
    [
        new("water", IsHot: false, Price: 1.3, Temperature: 305),
        new("low steam", IsHot: true, Price: 28, Temperature: 421),
        new("high steam", IsHot: true, Price: 34, Temperature: 462),
    ];

    /// <summary>A problem that allows every split. The same seed gives the same problem.</summary>
    public static DistillationProblem Make(int components, int seed)
    {
        var random = new Random(seed);
        string[] names = [.. Enumerable.Range(0, components).Select(index => NameOf(index, components))];
        Component[] feed = [.. names.Select(name => new Component(name, 10 * random.Next(8, 38)))];
        double[] boilingGaps = [.. names.Skip(1).Select(_ => Between(11, 21))];
        double[] difficulties = [.. names.Skip(1).Select(_ => Between(0.6, 1.4))];
        var joint = names[0].Length == 1 ? "" : "+";

        var splits = new List<Split>();
        for (var first = 0; first < components; first++)
            for (var last = first + 1; last < components; last++)
                for (var cut = first; cut < last; cut++)
                {
                    splits.Add(new(
                        $"{string.Join(joint, names[first..(cut + 1)])}/{string.Join(joint, names[(cut + 1)..(last + 1)])}",
                        FixedCost: Math.Round(difficulties[cut] * Between(60, 105)),
                        VariableCost: Math.Round(difficulties[cut] * Between(0.12, 0.42), 2),
                        HeatDuty: Math.Round(difficulties[cut] * Between(0.024, 0.044), 3),
                        TemperatureDifference: Math.Round(boilingGaps[first..last].Sum() * Between(0.7, 1.25))));
                }

        return new(feed, splits, Utilities);

        double Between(double low, double high) => low + (high - low) * random.NextDouble();
    }

    private static string NameOf(int index, int count) =>
        count <= 26 ? $"{(char)('A' + index)}" : string.Create(CultureInfo.InvariantCulture, $"C{index + 1}");
}
