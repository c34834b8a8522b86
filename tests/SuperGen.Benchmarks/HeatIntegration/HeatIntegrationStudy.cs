using SuperGen.Benchmarks.Solving;
using SuperGen.Distillation;

namespace SuperGen.Benchmarks.HeatIntegration;

/// <summary>The heat-integrated models: the gap at the root against the paper's formulation, and the time to a proven optimum.</summary>
internal static class HeatIntegrationStudy
{
    private const int Problems = 10;
    private const double Limit = 60;

    private static readonly DistillationOptions Stn = new() { Layout = DistillationLayout.Stn, HeatIntegration = true };
    private static readonly DistillationOptions Sen = Stn with { Layout = DistillationLayout.Sen };
    private static readonly DistillationOptions Paper = Stn with { Formulation = HeatFormulation.Paper };

    public static void Run()
    {
        PrintGaps();
        Console.WriteLine();
        PrintTimes();
    }

    private static void PrintGaps()
    {
        DistillationProblem[] problems = [.. HeldOut(components: 4), .. HeldOut(components: 5)];
        double[] optima = [.. problems.Select(problem => DistillationModel.Create(problem, Stn).Solve().Objective)];
        Console.WriteLine("| Model | Mean root gap | Worst |\n| --- | --- | --- |");
        foreach (var (name, options) in new[] { ("The paper's STN", Paper), ("STN", Stn), ("SEN", Sen) })
        {
            double[] gaps = [.. problems.Zip(optima, (problem, optimum) => 100 * (1 - RootBound(problem, options) / optimum))];
            Console.WriteLine($"| {name} | {gaps.Average():F1}% | {gaps.Max():F1}% |");
        }
    }

    private static void PrintTimes()
    {
        Console.WriteLine(
            "| Components | STN, mean | STN, worst | SEN, mean | SEN, worst | SEN over STN |\n| --- | --- | --- | --- | --- | --- |");
        foreach (var components in new[] { 6, 8, 10 })
        {
            var (stn, sen) = (Times(components, Stn), Times(components, Sen));
            Console.WriteLine(
                $"| {components} | {Mean(stn):F3} | {stn.Max():F2} | {Mean(sen):F3} | {sen.Max():F2} | {Mean(sen) / Mean(stn):F1} |");
        }
    }

    private static double RootBound(DistillationProblem problem, DistillationOptions options) =>
        DistillationModel.Create(problem, options).Build().SolveRelaxation().Objective;

    /// <summary>Infinite for a solve that was not proven. A problem whose columns are all too tall is left out.</summary>
    private static double[] Times(int components, DistillationOptions options) =>
    [
        .. from problem in HeldOut(components)
           let trial = Trial.Of(DistillationModel.Create(problem, options), new(), Limit)
           where trial.Solution.Status != SolveStatus.Infeasible
           select trial.IsProven ? trial.Seconds : double.PositiveInfinity,
    ];

    private static double Mean(double[] seconds) => Math.Exp(seconds.Average(Math.Log));

    private static IEnumerable<DistillationProblem> HeldOut(int components) =>
        Enumerable.Range(SolveRequest.FirstHeldOutSeed, Problems).Select(seed => RandomProblems.Make(components, seed));
}
