using Google.OrTools.LinearSolver;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Tests.RandomPrograms;

/// <summary>The oracle: lists every setting of the blocks and every choice of branches, and solves each without disjunctions.</summary>
internal static class Enumeration
{
    /// <summary>The least cost of each feasible setting of the blocks, cheapest first.</summary>
    public static List<(bool[] On, double Cost)> Designs(ProgramSpec spec) =>
    [
        .. Enumerable.Range(0, 1 << (spec.Blocks.Count - 1))
            .Select(bits => spec.Blocks.Select((_, block) => block == 0 || (bits >> (block - 1) & 1) == 1).ToArray())
            .Where(on => IsLogical(spec, on))
            .Select(on => (On: on, Cost: Cases(new GroupSpec(All: true, [.. spec.Blocks.Where((_, block) => on[block]).SelectMany(block => block.Constraints)]), on)
                .Select(rows => LeastCost(spec, on, rows)).Append(double.PositiveInfinity).Min()))
            .Where(design => double.IsFinite(design.Cost))
            .OrderBy(design => design.Cost),
    ];

    public static double? Optimum(ProgramSpec spec) => Designs(spec) is [var best, ..] ? best.Cost : null;

    private static bool IsLogical(ProgramSpec spec, bool[] on) => spec.Blocks.Where((_, index) => on[index]).All(block =>
        (block.Parent < 0 || on[block.Parent])
        && block.ExactlyOne.All(list => list.Count(child => on[child]) == 1)
        && block.AtLeastOne.All(list => list.Any(child => on[child]))
        && block.Logic.All(clause => clause.IsTrue(on)));

    private static IEnumerable<RowSpec[]> Cases(ConstraintSpec constraint, bool[] on) => constraint switch
    {
        RowSpec row => [[row]],
        ImpliesSpec implies => implies.Condition.IsTrue(on) ? Cases(implies.Consequence, on) : [[]],
        GroupSpec { All: false } any => any.Parts.SelectMany(part => Cases(part, on)),
        _ => ((GroupSpec)constraint).Parts.Aggregate<ConstraintSpec, IEnumerable<RowSpec[]>>(
            [[]], (cases, part) => cases.SelectMany(before => Cases(part, on).Select(after => (RowSpec[])[.. before, .. after]))),
    };

    private static double LeastCost(ProgramSpec spec, bool[] on, RowSpec[] rows)
    {
        using var solver = NativeSolver.CreateSolver(spec.Variables.Where(v => on[v.Owner]).Any(v => v.IsInteger) ? "CBC" : "GLOP");
        var x = spec.Variables.Select(v => on[v.Owner] ? solver.MakeVar(v.Min, v.Max, v.IsInteger, "") : solver.MakeNumVar(0, 0, "")).Append(solver.MakeNumVar(1, 1, "")).ToArray();
        foreach (var (linear, sense) in rows)
        {
            var row = solver.MakeConstraint(sense < 0 ? double.NegativeInfinity : 0, sense > 0 ? double.PositiveInfinity : 0);
            foreach (var (index, coefficient) in Dense([linear]).Index())
                row.SetCoefficient(x[index], Math.Round(coefficient, 9));
        }

        foreach (var (index, coefficient) in Dense(spec.Blocks.Where((_, block) => on[block]).SelectMany(block => block.Costs)).Index())
            solver.Objective().SetCoefficient(x[index], coefficient);
        using var exact = new MPSolverParameters();
        exact.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.Solve(exact) == NativeSolver.ResultStatus.OPTIMAL ? solver.Objective().Value() : double.PositiveInfinity;

        double[] Dense(IEnumerable<LinearSpec> parts)
        {
            var dense = new double[x.Length];
            foreach (var part in parts)
            {
                dense[^1] += part.Constant + part.Terms.Sum(term => term.Index < 0 && on[-1 - term.Index] ? term.Coefficient : 0);
                foreach (var (index, coefficient) in part.Terms.Where(term => term.Index >= 0))
                    dense[index] += coefficient;
            }

            return dense;
        }
    }
}
