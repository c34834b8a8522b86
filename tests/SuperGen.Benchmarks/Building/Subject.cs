using Samples;
using SuperGen.Benchmarks.HeatIntegration;
using SuperGen.Distillation;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Benchmarks.Building;

/// <summary>A large model on made-up data, and the same hull written by hand.</summary>
internal sealed record Subject(Func<Model> Make, Action<NativeSolver> WriteByHand)
{
    public const string LargeStrip = "Strip 300";
    public const string LargeStn = "STN 30";

    // Each has about a tenth of the nonzeros of the large one.
    public const string SmallStrip = "Strip 95";
    public const string SmallStn = "STN 14";

    public static Subject Named(string name)
    {
        var size = int.Parse(name.Split(' ')[1], System.Globalization.CultureInfo.InvariantCulture);
        if (name is LargeStn or SmallStn)
        {
            var problem = RandomProblems.Make(size, seed: 1);
            return new(() => DistillationModel.Create(problem), solver => HandWrittenHulls.Stn(solver, problem));
        }

        var random = new Random(1);
        var boxes = Enumerable.Range(0, size).Select(_ => ((double)random.Next(1, 10), (double)random.Next(1, 6))).ToArray();
        return new(() => new Strip(10, boxes), solver => HandWrittenHulls.Strip(solver, 10, boxes));
    }
}
