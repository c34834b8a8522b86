using SuperGen.Matrix;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>
/// A MILP's relaxation, tightened by rounds of <see cref="SupplyCuts"/>. It is often whole-numbered, and an LP solver finds
/// that before a MILP solver has started.
/// </summary>
/// <param name="Matrix">The MILP, with the cuts that hold its relaxation where it is.</param>
/// <param name="Design">The relaxation's optimum, where that is whole-numbered.</param>
internal sealed record RootLp(SparseMilp Matrix, Claim? Design = null)
{
    private const int MostRounds = 30;
    private const int MostStalls = 2;

    // Simplex steps times nonzeros. Past this, rounds could use up a limit in which the MILP solver would have found a design.
    private const double MostLpWork = 1e8;

    // Times the cube of the integers. With few of them the tree is small, and cheaper than rounds of a large LP.
    private const double LpWorkForTree = 70;

    // A round has stalled if it gains less than this share of what all rounds have.
    private const double TellingGain = 0.002;

    private static readonly SolverSettings Settings = SolverSettings.Linear with { Method = LpMethod.Dual, Effort = Effort.Quick };

    public static RootLp Solve(SparseMilp matrix, SolveClock clock)
    {
        if (clock.IsSpent || Settings.Create(matrix.Rows.Count + matrix.Columns.Count) is not { } solver)
            return new(matrix);
        using var loaded = new LoadedMilp(solver, matrix, Settings);
        if (Relax(loaded, clock) is not { } first)
            return new(matrix);
        var (last, rounds, stalls) = (first, new List<SparseMilp>(), 0);
        var stepsLeft = AffordableSteps(matrix) - solver.Iterations();
        SupplyCuts? finder = null;
        while (!IsWhole(matrix, last.Columns!) && rounds.Count < MostRounds && stalls < MostStalls && stepsLeft > 0 && !clock.IsSpent)
        {
            var cuts = (finder ??= new(matrix)).At(last.Columns!);
            loaded.AddRows(cuts);
            if (cuts.Rows.Count == 0 || Relax(loaded, clock) is not { } next)
                break;
            stalls = HasRisen(last, next) && next.Cost - last.Cost > TellingGain * (next.Cost - first.Cost) ? 0 : stalls + 1;
            (last, stepsLeft) = (next, stepsLeft - solver.Iterations());
            rounds.Add(cuts);
        }

        if (IsWhole(matrix, last.Columns!))
            return new(matrix, last);
        return new(HasRisen(first, last) ? WithTightCuts(matrix, rounds, last.Columns!) : matrix);
    }

    private static double AffordableSteps(SparseMilp matrix) =>
        Math.Min(MostLpWork, LpWorkForTree * Math.Pow(matrix.CountIntegers(), 3)) / Math.Max(1, matrix.Terms.Count);

    private static Claim? Relax(LoadedMilp loaded, SolveClock clock)
    {
        var claim = OrToolsRun.Resolve(loaded, Settings, clock);
        if (claim.Status != ClaimStatus.Optimal)
            return null;
        clock.Know(claim.Cost, null);
        return claim;
    }

    private static bool HasRisen(Claim before, Claim after) => after.Cost - before.Cost > Tolerances.Claim * Math.Abs(before.Cost);

    private static bool IsWhole(SparseMilp matrix, double[] point) =>
        point.Where((_, column) => matrix.Columns[column].IsInteger)
            .All(value => Math.Abs(value - Math.Round(value)) <= Tolerances.Integrality);

    /// <summary>A slack cut would only slow every LP of the tree.</summary>
    private static SparseMilp WithTightCuts(SparseMilp matrix, List<SparseMilp> rounds, double[] point)
    {
        var tightened = matrix.Copy();
        foreach (var cuts in rounds)
        {
            foreach (var cut in cuts.Rows)
            {
                if (cuts.ActivityOf(cut, point) - cut.Lower > Tolerances.CutSlack * cuts.Terms.Coefficients[cut.Start..cut.End].Max(Math.Abs))
                    continue;
                tightened.AppendTermsOf(cuts, cut);
                tightened.AddRow(cut.Lower, cut.Upper, cut.Label);
            }
        }

        return tightened;
    }
}
