using Google.OrTools.LinearSolver;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>How one run of a solver is set up.</summary>
/// <param name="Solver">The MILP solver, or null for the LP solver, which relaxes the integers.</param>
/// <param name="Gap">The relative gap at which it may stop.</param>
/// <param name="Tuned">Whether to use the search settings that suit disjunctive models.</param>
internal sealed record SolverSettings(Solver? Solver, double Gap = 0, bool Tuned = true)
{
    public static readonly SolverSettings Linear = new(Solver: null);

    private static readonly string[] GurobiParents = ["/opt", "/Library", @"C:\", @"C:\Program Files"];

    /// <summary>Tightens the tolerances, for a solver whose last answer leaned on them.</summary>
    public bool Strict { get; init; }

    /// <summary>Asks only for a feasible point.</summary>
    public bool IgnoresObjective { get; init; }

    public bool Relaxed { get; init; } = Solver is null;

    /// <summary>HiGHS reports its objective as its bound, and the LP solver has none.</summary>
    public bool KnowsBound => Solver is not (null or SuperGen.Solver.Highs);

    public string Name => Solver switch
    {
        null => "GLOP",
        SuperGen.Solver.Scip => "SCIP",
        SuperGen.Solver.Highs => "HiGHS",
        SuperGen.Solver.Cbc => "CBC",
        _ => "Gurobi",
    };

    /// <returns>Null where the solver is not installed.</returns>
    public NativeSolver? Create()
    {
        // Asked for a Gurobi that is nowhere, OR-Tools would print warnings.
        if (Solver == SuperGen.Solver.Gurobi && !MayHaveGurobi())
            return null;
        var solver = NativeSolver.CreateSolver(Name.ToUpperInvariant());
        solver?.SuppressOutput();
        if (solver is not null)
            Apply(solver);
        return solver;
    }

    public void Apply(NativeSolver solver, long nodeLimit = -1)
    {
        if (Parameters(nodeLimit) is { Count: > 0 } parameters)
            solver.SetSolverSpecificParametersAsString(string.Join('\n', parameters));
    }

    public MPSolverParameters CommonParameters()
    {
        var parameters = new MPSolverParameters();
        if (Solver is not (null or SuperGen.Solver.Highs))
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Gap);
        return parameters;
    }

    private static bool MayHaveGurobi() => Environment.GetEnvironmentVariable("GUROBI_HOME") is not null
        || GurobiParents.Any(folder => Directory.Exists(folder) && Directory.EnumerateDirectories(folder, "gurobi*", new EnumerationOptions()).Any());

    private List<string> Parameters(long nodeLimit) => Solver switch
    {
        SuperGen.Solver.Scip =>
        [
            "misc/catchctrlc=FALSE",

            // This propagator serves nonlinear models, and can fail when a solve goes on from a node limit.
            "propagating/genvbounds/freq=-1",
            FormattableString.Invariant($"limits/totalnodes={nodeLimit}"),
            .. Strict ? ["numerics/feastol=1e-9"] : Array.Empty<string>(),
            .. Tuned ? ScipTuning.Parameters : [],
        ],
        SuperGen.Solver.Highs =>
        [
            "output_flag=false",
            FormattableString.Invariant($"mip_rel_gap={Gap:R}"),
            "mip_abs_gap=1e-9",
            Strict ? "mip_feasibility_tolerance=1e-9" : "mip_feasibility_tolerance=1e-6",
        ],
        _ => [],
    };
}
