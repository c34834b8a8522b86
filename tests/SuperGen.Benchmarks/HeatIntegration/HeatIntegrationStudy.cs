using SuperGen.Distillation;

namespace SuperGen.Benchmarks.HeatIntegration;

/// <summary>Compares the heat-integrated models with the paper's formulation: the gap at the root, and the time to a proven optimum.</summary>
internal static class HeatIntegrationStudy
{
    private const int GapProblems = 10;
    private const int TimedProblems = 5;

    private static readonly SolveOptions Usual = new() { TimeLimit = TimeSpan.FromSeconds(20) };
    private static readonly Variant Stn = new("STN", DistillationLayout.Stn, HeatFormulation.Tight, Usual);
    private static readonly Variant Sen = new("SEN", DistillationLayout.Sen, HeatFormulation.Tight, Usual);
    private static readonly Variant Paper = new("Paper's STN", DistillationLayout.Stn, HeatFormulation.Paper, Usual);

    // The paper hands the solver its hull with every copy of a temperature left in.
    private static readonly Variant PaperAsPrinted = Paper with { Name = "Paper's STN, unreduced hull", Solving = Usual with { Reduce = false } };

    public static void Run()
    {
        PrintGaps();
        Console.WriteLine();
        PrintTimes();
    }

    private static void PrintGaps()
    {
        int[] sizes = [4, 5];
        DistillationProblem[] problems = [.. sizes.SelectMany(size => Problems(size, GapProblems))];
        double[] optima = [.. problems.Select(problem => Stn.Solve(problem).Objective)];
        Print($"Gap at the root, over {GapProblems} random problems of each size");
        Print($"{"",-30}{"4 components",14}{"5 components",14}{"mean",10}{"worst",10}");
        foreach (var variant in new[] { Paper, Stn, Sen })
        {
            double[] gaps = [.. problems.Zip(optima, (problem, optimum) => 100 * (1 - variant.Build(problem).SolveRelaxation().Objective / optimum))];
            Print($"{variant.Name,-30}{gaps[..GapProblems].Average(),13:F2}%{gaps[GapProblems..].Average(),13:F2}%{gaps.Average(),9:F2}%{gaps.Max(),9:F2}%");
        }
    }

    private static void PrintTimes()
    {
        Print($"Processor seconds to build, solve with SCIP and check, over {TimedProblems} random problems");
        Print($"{"",-30}{"components",11}{"geometric mean",16}{"worst",8}{"paper's 5 / this",18}");
        double? baseline = null;
        foreach (var (variant, size) in new[] { (Paper, 5), (PaperAsPrinted, 5), (Stn, 5), (Sen, 5), (Stn, 6), (Sen, 6) })
        {
            (double Seconds, bool Proven)[] runs = [.. Problems(size, TimedProblems).Select(problem => Time(variant, problem))];
            var mean = Math.Exp(runs.Average(run => Math.Log(run.Seconds)));
            baseline ??= mean;
            var note = runs.All(run => run.Proven) ? "" : "  (some stopped at the time limit)";
            Print($"{variant.Name,-30}{size,11}{mean,16:F3}{runs.Max(run => run.Seconds),8:F2}{baseline / mean,18:F1}{note}");
        }
    }

    private static (double Seconds, bool Proven) Time(Variant variant, DistillationProblem problem)
    {
        var start = Environment.CpuUsage.TotalTime;
        var solution = variant.Solve(problem);
        return ((Environment.CpuUsage.TotalTime - start).TotalSeconds, solution.Status == SolveStatus.Optimal);
    }

    private static IEnumerable<DistillationProblem> Problems(int size, int count) => Enumerable.Range(1, count).Select(seed => RandomProblems.Make(size, seed));

    private static void Print(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

    private sealed record Variant(string Name, DistillationLayout Layout, HeatFormulation Formulation, SolveOptions Solving)
    {
        public Milp Build(DistillationProblem problem) =>
            DistillationModel.Create(problem, new() { Layout = Layout, HeatIntegration = true, Formulation = Formulation }).Build(Solving);

        public Solution Solve(DistillationProblem problem) => Build(problem).Solve();
    }
}
