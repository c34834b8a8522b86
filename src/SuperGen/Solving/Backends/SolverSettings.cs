using Google.OrTools.LinearSolver;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Solving;

/// <summary>How GLOP solves an LP. With its presolve, "infeasible" may mean unbounded.</summary>
internal enum LpMethod
{
    Presolved,
    Primal,
    Dual,
}

/// <summary>How one run of a solver is set up.</summary>
/// <param name="Solver">The MILP solver, or null for the LP solver, which relaxes the integers.</param>
/// <param name="Gap">The relative gap at which it may stop.</param>
/// <param name="Effort">The search settings of SCIP and GLOP.</param>
internal sealed record SolverSettings(Solver? Solver, double Gap = 0, Effort Effort = Effort.Thorough)
{
    public static readonly SolverSettings Linear = new(Solver: null);

    private static readonly string[] GurobiParents = ["/opt", "/Library", @"C:\", @"C:\Program Files"];

    public LpMethod Method { get; init; }

    /// <summary>Asks only for a feasible point.</summary>
    public bool IgnoresObjective { get; init; }

    /// <summary>How many of the solver's own seconds pass in one of the clock's.</summary>
    public double TimeFactor { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>Changes the solver's random choices.</summary>
    public int Seed { get; init; }

    /// <summary>The node after which SCIP goes back to its root, if any.</summary>
    public long? RestartAt { get; init; }

    public string Name => Solver switch
    {
        null => "GLOP",
        SuperGen.Solver.Scip => "SCIP",
        SuperGen.Solver.Highs => "HiGHS",
        SuperGen.Solver.Cbc => "CBC",
        _ => "Gurobi",
    };

    public string Unavailable =>
        $"{Name} is not installed, or has no licence. Install it and set GUROBI_HOME, or choose SCIP, HiGHS or CBC.";

    /// <param name="size">The rows and columns to come. GLOP can cycle on badly scaled numbers, so its steps are limited by them.</param>
    /// <returns>Null where the solver is not installed.</returns>
    public NativeSolver? Create(long size = 0)
    {
        // Asked for a Gurobi that is nowhere, OR-Tools would print warnings.
        if (Solver == SuperGen.Solver.Gurobi && !MayHaveGurobi())
            return null;

        // Loading SCIP's library also stops it from printing its errors.
        if (Solver == SuperGen.Solver.Scip)
            _ = ScipLibrary.WhyUnavailable;
        var solver = NativeSolver.CreateSolver(Name.ToUpperInvariant());
        solver?.SuppressOutput();
        if (Solver == SuperGen.Solver.Gurobi && Threads > 1)
            solver?.SetNumThreads(Threads);
        if (solver is not null)
            Apply(solver, Solver is null ? 1_000 + (Effort == Effort.Quick ? 1 : 20) * size : long.MaxValue);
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
        if (Solver is not null)
            parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Gap);
        return parameters;
    }

    private static bool MayHaveGurobi() => Environment.GetEnvironmentVariable("GUROBI_HOME") is not null
        || GurobiParents.Any(
            folder => Directory.Exists(folder) && Directory.EnumerateDirectories(folder, "gurobi*", new EnumerationOptions()).Any());

    private List<string> Parameters(long workLimit) => Solver switch
    {
        SuperGen.Solver.Scip =>
        [
            "misc/catchctrlc=FALSE",

            // This propagator, for nonlinear models, turns itself off, and fails if a reset turns it on in mid-search.
            "propagating/genvbounds/freq=-1",
            FormattableString.Invariant($"limits/totalnodes={workLimit}"),
            FormattableString.Invariant($"randomization/randomseedshift={Seed}"),
            .. ScipTuning.ParametersFor(Effort, RestartAt),
        ],

        // GLOP's own last check is absolute, and so rejects good answers in large units. Ours is relative.
        null =>
        [
            "change_status_to_imprecise:false",
            FormattableString.Invariant($"max_number_of_iterations:{workLimit}"),
            Method == LpMethod.Presolved ? "use_preprocessing:true" : "use_preprocessing:false",
            Method == LpMethod.Dual ? "use_dual_simplex:true" : "use_dual_simplex:false",
        ],
        _ => [],
    };
}
