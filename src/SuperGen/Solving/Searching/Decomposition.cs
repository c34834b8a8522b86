using SuperGen.Collecting;
using SuperGen.Reformulating;

namespace SuperGen.Solving;

/// <summary>Takes a model's own <see cref="Subproblem"/>s in turn, and leaves to the whole MILP what they do not settle.</summary>
internal sealed class Decomposition(Search search, DisjunctiveProgram program)
{
    // Where this many guesses were wrong, the bounds say little about the question that is being asked.
    private const int MostSearches = 40;

    private readonly Incumbent best = new(program, search.Options.Gap);
    private readonly Search quiet = new(search.Options, search.Clock.Quiet());
    private double settledBound = double.PositiveInfinity;
    private double restBound = double.NegativeInfinity;
    private int searches;

    private double Bound => Math.Min(Math.Min(settledBound, restBound), best.Design?.Cost ?? double.PositiveInfinity);

    /// <param name="start">A value for each variable, of which the decisions are tried first.</param>
    /// <param name="whole">The program's MILP, if it has been written already.</param>
    public Outcome Best(double[]? start, Formulation? whole = null)
    {
        var applies = search.Options is { TuneSolver: true, Objective: null } && program.Definitions.Count == 0;
        if (applies && IsSettledBySubproblems())
        {
            search.Report(Bound, best.Design!.Cost);
            return new(SolveStatus.Optimal, best.Design, Bound);
        }

        start = best.Design?.Values ?? start;
        var outcome = whole is null ? search.Best(program, start) : search.Best(whole, start);
        if (outcome.Status is not (SolveStatus.Feasible or SolveStatus.Stopped) || best.Design is not { } found)
            return outcome;
        var design = outcome.Design?.Cost < found.Cost ? outcome.Design : found;
        var bound = Math.Min(Math.Max(outcome.Bound, Bound), design.Cost);
        return outcome with { Status = SolveStatus.Feasible, Design = design, Bound = bound };
    }

    private bool IsSettledBySubproblems()
    {
        // Listing them may use only half the time, so that some is left to make a design of the last one.
        using var deadline = search.Clock.Deadline(share: 0.5);
        foreach (var subproblem in ((Model)program.Tree.Blocks[0].Block).ListSubproblems(deadline.Token))
        {
            restBound = subproblem.LeastCost;
            var canGoOn = best.Beats(restBound) || TrySettle(subproblem);
            if (best.Design is not null && best.Beats(restBound))
                return true;
            if (!canGoOn)
                return false;
            search.Report(Bound, best.Design?.Cost);
        }

        return false;
    }

    private bool TrySettle(Subproblem subproblem)
    {
        if (quiet.Reformulate(With(subproblem.Choice)) is not { } formulation)
            return false;
        if (formulation.IsContradiction)
            return true;
        if (subproblem.Guess is { } guess && !TryKeep(quiet.Best(With(subproblem.Choice & guess))))
            return false;
        if (best.Beats(restBound))
            return true;
        var outcome = quiet.Best(formulation, best.Design?.Values);
        if (!TryKeep(outcome))
            return false;
        settledBound = Math.Min(settledBound, outcome.Bound);
        return ++searches < MostSearches;
    }

    /// <returns>False where the search did not finish, or its design shows that the model's bound is wrong.</returns>
    private bool TryKeep(Outcome outcome)
    {
        var design = outcome.Design is { } found ? best.Offer(found.Values[..program.Variables.Count]).Design : null;
        if (best.Refutes(design, Math.Min(restBound, settledBound)))
        {
            restBound = double.NegativeInfinity;
            return false;
        }

        return outcome.Status == SolveStatus.Infeasible || (outcome.Status == SolveStatus.Optimal && design is not null);
    }

    private DisjunctiveProgram With(Proposition forced)
    {
        var part = program.Copy();
        new LogicRows(part).Add(new(forced, 0, 0));
        return part;
    }
}
