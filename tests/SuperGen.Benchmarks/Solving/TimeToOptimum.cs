using System.Diagnostics;

namespace SuperGen.Benchmarks.Solving;

/// <summary>The time from a model's data to its checked optimum: by default, as the textbook hull under SCIP's defaults, and by big-M.</summary>
internal static class TimeToOptimum
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    private static readonly SolveOptions[] Variants =
    [
        new() { TimeLimit = Limit },
        new() { TimeLimit = Limit, Reduce = false, TuneSolver = false },
        new() { TimeLimit = Limit, Reformulation = Reformulation.BigM },
    ];

    public static void Run()
    {
        Console.WriteLine("| Problem | Default, ms | Textbook, ms | Speed-up | Big-M, ms | Root gap, hull | Root gap, big-M |\n| --- | --- | --- | --- | --- | --- | --- |");
        var (speedUps, bigMRatios) = (new List<double>(), new List<double>());
        foreach (var (name, make) in Problems.All)
        {
            var runs = Array.ConvertAll(Variants, options => Median(make, options));
            var optimum = runs[0].Solution.Objective;
            if (runs.Any(run => run.Solution.Status == SolveStatus.Optimal && Math.Abs(run.Solution.Objective - optimum) > 2e-6 * Math.Abs(optimum)))
                throw new InvalidOperationException($"The optima of '{name}' differ.");
            speedUps.Add(runs[1].Milliseconds / runs[0].Milliseconds);
            bigMRatios.Add(runs[2].Milliseconds / runs[0].Milliseconds);
            Console.WriteLine($"| {name} | {Text(runs[0])} | {Text(runs[1])} | {speedUps[^1]:F1} | {Text(runs[2])} | {RootGap(Variants[0]):P1} | {RootGap(Variants[2]):P1} |");

            double RootGap(SolveOptions options) => Math.Abs(make().Build(options).SolveRelaxation().Objective / optimum - 1);
        }

        Console.WriteLine($"Geometric means: the default is {GeometricMean(speedUps):F1} times faster than the textbook hull, and big-M takes {GeometricMean(bigMRatios):F2} times its time.");
    }

    private static double GeometricMean(List<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    private static string Text((double Milliseconds, Solution Solution) run) => $"{(run.Solution.Status == SolveStatus.Optimal ? "" : "over ")}{run.Milliseconds:N1}";

    /// <summary>Of as many runs as fit in half a second, up to 15.</summary>
    private static (double Milliseconds, Solution Solution) Median(Func<Model> make, SolveOptions options)
    {
        var (runs, total) = (new List<(double Milliseconds, Solution Solution)>(), Stopwatch.StartNew());
        while (runs.Count < 15 && total.ElapsedMilliseconds < 500)
        {
            var watch = Stopwatch.StartNew();
            var solution = make().Solve(options);
            runs.Add((watch.Elapsed.TotalMilliseconds, solution));
        }

        return runs.OrderBy(run => run.Milliseconds).ElementAt((runs.Count - 1) / 2);
    }
}
