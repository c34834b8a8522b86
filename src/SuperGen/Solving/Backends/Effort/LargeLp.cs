using SuperGen.Matrix;

namespace SuperGen.Solving;

/// <summary>
/// A few decisions over a large LP, as when equipment is sized for every hour of a year. There the LP solver counts and the
/// tree does not: HiGHS's is several times faster than SCIP's, and heuristics that solve more LPs cost more than they save.
/// </summary>
internal static class LargeLp
{
    private const int LeastNonzeros = 25_000;
    private const int LeastColumnsForEachInteger = 100;
    private const int LeastRowsForInteriorPoint = 30_000;

    private static readonly (string Option, string Value)[] Lean =
    [
        ("mip_heuristic_effort", "0"),
        ("mip_heuristic_run_feasibility_jump", "false"),
        ("mip_heuristic_run_rins", "false"),
        ("mip_heuristic_run_rens", "false"),
        ("mip_heuristic_run_root_reduced_cost", "false"),
        ("mip_pscost_minreliable", "0"),
        ("mip_allow_restart", "false"),
        ("mip_detect_symmetry", "false"),
    ];

    public static bool Describes(SparseMilp matrix, SolverSettings settings) =>
        settings is { Solver: Solver.Scip or Solver.Highs, Effort: Effort.Quick }
        && matrix.Terms.Count >= LeastNonzeros
        && matrix.Columns.Count >= LeastColumnsForEachInteger * (long)matrix.CountIntegers();

    public static IEnumerable<(string Option, string Value)> HighsOptionsFor(SparseMilp matrix, bool hasIntegers) =>
        matrix.Rows.Count < LeastRowsForInteriorPoint ? Lean : [.. Lean, (hasIntegers ? "mip_lp_solver" : "solver", "ipm")];
}
