using SuperGen.Collecting;

namespace SuperGen;

/// <summary>The base of a <c>[Model]</c> class.</summary>
public abstract class Model : Block
{
    // Members such as `field ??= new(…)` are not safe to read for the first time on two threads.
    private readonly Lock reading = new();

    /// <summary>Makes a model.</summary>
    protected Model()
    {
    }

    /// <summary>Reads the members, derives bounds and writes the MILP.</summary>
    /// <exception cref="ModelException">The model has a fault.</exception>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    public Milp Build(SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        return new(Collect(options, cancellationToken), options, cancellationToken);
    }

    /// <summary>Builds the model, finds the best design and checks it. Cancelling ends the solve as the time limit does.</summary>
    /// <exception cref="ModelException">The model has a fault.</exception>
    public Solution Solve(SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default) =>
        Build(options, CancellationToken.None).Solve(progress, cancellationToken);

    /// <inheritdoc cref="Solve(SolveOptions, IProgress{SolveProgress}, CancellationToken)"/>
    public Solution Solve(SolveOptions? options, CancellationToken cancellationToken) => Solve(options, null, cancellationToken);

    internal DisjunctiveProgram Collect(SolveOptions options, CancellationToken cancellation)
    {
        lock (reading)
            return Collector.Collect(this, options.Objective, options.Subject, options.Plain, cancellation);
    }

    internal IEnumerable<Subproblem> ListSubproblems(CancellationToken cancellation) => Subproblems(cancellation);

    /// <summary>
    /// For a model that can bound its own choices: the search takes these one by one, until a design is within the gap of
    /// the next bound, and only then turns to the whole MILP. They are not asked for under another objective, or untuned.
    /// </summary>
    /// <param name="cancellationToken">Says that the list should soon end.</param>
    protected virtual IEnumerable<Subproblem> Subproblems(CancellationToken cancellationToken) => [];
}
