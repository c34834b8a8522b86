using Google.OrTools.LinearSolver;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>How one run of a solver is set up.</summary>
/// <param name="Solver">The MILP solver, or null for the LP solver, which relaxes the integers.</param>
/// <param name="Gap">The relative gap at which it may stop.</param>
/// <param name="Effort">The search settings of SCIP and GLOP.</param>
internal sealed record SolverSettings(Solver? Solver, double Gap = 0, Effort Effort = Effort.Thorough)
{
    public static readonly SolverSettings Linear = new(Solver: null);

    private static readonly string[] QuickGlop = ["use_dual_simplex:true", "use_preprocessing:false"];

    private static readonly string[] GurobiParents = ["/opt", "/Library", @"C:\", @"C:\Program Files"];

    /// <summary>Tightens the tolerances, for a solver whose last answer leaned on them.</summary>
    public bool Strict { get; init; }

    /// <summary>Asks only for a feasible point.</summary>
    public bool IgnoresObjective { get; init; }

    /// <summary>The size that the continuous values are known to reach, which sets their units in the solver.</summary>
    public double Magnitude { get; init; } = 1;

    /// <summary>By column: the size of its value, where that is known better than from its bounds.</summary>
    public double[]? Sizes { get; init; }

    public long MostNodes => Solver == SuperGen.Solver.Scip && Effort == Effort.Quick ? ScipTuning.QuickNodes : long.MaxValue;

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

    /// <param name="size">The rows and columns to come. GLOP can cycle on badly scaled numbers, so its steps are limited by them.</param>
    /// <returns>Null where the solver is not installed.</returns>
    public NativeSolver? Create(long size = 0)
    {
        // Asked for a Gurobi that is nowhere, OR-Tools would print warnings.
        if (Solver == SuperGen.Solver.Gurobi && !MayHaveGurobi())
            return null;
        var solver = NativeSolver.CreateSolver(Name.ToUpperInvariant());
        solver?.SuppressOutput();
        if (solver is not null)
            Apply(solver, Solver is null ? 1_000 + (Effort == Effort.Quick ? 1 : 20) * size : MostNodes);
        return solver;
    }

    /// <summary>All of them each time, because OR-Tools resets SCIP's settings before every solve.</summary>
    public void Apply(NativeSolver solver, long workLimit)
    {
        if (Parameters(workLimit) is { Count: > 0 } parameters)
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

    private List<string> Parameters(long workLimit) => Solver switch
    {
        SuperGen.Solver.Scip =>
        [
            "misc/catchctrlc=FALSE",

            // This propagator, for nonlinear models, turns itself off, and fails if a reset turns it on in mid-search.
            "propagating/genvbounds/freq=-1",
            FormattableString.Invariant($"limits/totalnodes={workLimit}"),
            .. Strict ? ["numerics/feastol=1e-9"] : Array.Empty<string>(),
            .. ScipTuning.ParametersFor(Effort),
        ],
        SuperGen.Solver.Highs =>
        [
            "output_flag=false",
            FormattableString.Invariant($"mip_rel_gap={Gap:R}"),
            "mip_abs_gap=1e-9",
            Strict ? "mip_feasibility_tolerance=1e-9" : "mip_feasibility_tolerance=1e-6",
        ],

        // GLOP's own last check is absolute, and so rejects good answers in large units. Ours is relative.
        null => ["change_status_to_imprecise:false", FormattableString.Invariant($"max_number_of_iterations:{workLimit}"), .. Effort == Effort.Quick ? QuickGlop : []],
        _ => [],
    };
}
