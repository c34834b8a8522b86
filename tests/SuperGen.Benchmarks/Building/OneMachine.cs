using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Benchmarks.Building;

/// <summary>Jobs on one machine: of each two, one ends before the other starts.</summary>
[Model]
internal sealed partial class OneMachine(double[] lengths) : Model
{
    [Variable] Var[] Starts { get; } = lengths.Sum() is var total ? [.. lengths.Select(length => new Var(max: total - length))] : [];

    [Cost] Expr Waiting => Starts.Sum();

    public static double[] Lengths(int jobs)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, jobs).Select(_ => (double)random.Next(1, 20))];
    }

    /// <summary>The hull without copies, as the reduced MILP has it: one binary and six rows for each pair.</summary>
    public static void WriteByHand(NativeSolver solver, double[] lengths)
    {
        var total = lengths.Sum();
        var starts = Array.ConvertAll(lengths, length => solver.MakeNumVar(0, total - length, ""));
        solver.Minimize(Google.OrTools.LinearSolver.LinearExprArrayHelper.Sum(starts));
        for (var i = 0; i < lengths.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var first = solver.MakeBoolVar("");
                solver.Add(starts[i] - starts[j] + total * first <= total - lengths[i]);
                solver.Add(starts[j] - starts[i] - total * first <= -lengths[j]);
                solver.Add(starts[j] - lengths[i] * first >= 0);
                solver.Add(starts[i] + lengths[j] * first >= lengths[j]);
                solver.Add(starts[i] + lengths[j] * first <= total - lengths[i]);
                solver.Add(starts[j] - lengths[i] * first <= total - lengths[i] - lengths[j]);
            }
        }
    }

    [Disjunction]
    IEnumerable<Constraint> Apart()
    {
        for (var i = 0; i < lengths.Length; i++)
        {
            for (var j = 0; j < i; j++)
                yield return Starts[i] + lengths[i] <= Starts[j] || Starts[j] + lengths[j] <= Starts[i];
        }
    }
}
