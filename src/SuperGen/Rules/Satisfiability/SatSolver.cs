namespace SuperGen.Rules;

internal enum Verdict
{
    Possible,
    Impossible,
    OutOfWork,
}

/// <summary>Decides a circuit under assumptions, by conflict-driven clause learning. What it learns serves later calls.</summary>
internal sealed class SatSolver
{
    private readonly Propagator assignment;
    private readonly DecisionOrder order;
    private readonly bool[] prefersTrue;
    private readonly bool[] marked;
    private readonly bool isBroken;

    // The trail holds the facts, then all assumptions with their consequences, then a stretch for each decision.
    private readonly int facts;
    private readonly List<int> decisions = [];
    private long limit;

    public SatSolver(Circuit circuit)
    {
        (assignment, order) = (new(circuit), new(circuit.Variables));
        (prefersTrue, marked) = (new bool[circuit.Variables], new bool[circuit.Variables]);
        isBroken = assignment.Start() != Propagator.None;
        facts = assignment.Count;
    }

    /// <summary>After <see cref="Verdict.Impossible"/>: assumptions that are enough to make it so.</summary>
    public HashSet<int> Core { get; private set; } = [];

    public bool IsOutOfWork => assignment.Work > limit;

    /// <summary>Sets how many more steps all later calls may take together.</summary>
    public void Allow(long work) => limit = assignment.Work + work;

    /// <summary>After <see cref="Verdict.Possible"/>: the literal's value in the solution.</summary>
    public bool IsTrue(int literal) => assignment.IsTrue(literal);

    /// <summary>Makes the next search try this value first.</summary>
    public void Prefer(int literal)
    {
        prefersTrue[literal >> 1] = (literal & 1) == 0;
        assignment.Work++;
    }

    public Verdict Solve(IEnumerable<int> assumptions)
    {
        if (IsOutOfWork)
            return Verdict.OutOfWork;
        if (isBroken)
            return Refute([]);
        decisions.Clear();
        UndoTo(facts);
        foreach (var literal in assumptions)
        {
            assignment.Work++;
            if (assignment.IsFalse(literal))
                return Refute([literal], alsoAssumed: literal);
            if (assignment.IsFree(literal))
                assignment.Assign(literal, Propagator.None);
        }

        return Search();
    }

    private Verdict Search()
    {
        while (!IsOutOfWork)
        {
            if (assignment.Propagate() is var broken and not Propagator.None)
            {
                if (decisions.Count == 0)
                    return Refute(assignment.Causes(broken, assignment.Count));
                LearnFrom(broken);
            }
            else if (order.Pick(assignment) is var variable and not 0)
            {
                decisions.Add(assignment.Count);
                assignment.Assign(2 * variable + (prefersTrue[variable] ? 0 : 1), Propagator.None);
            }
            else
            {
                return Verdict.Possible;
            }
        }

        return Verdict.OutOfWork;
    }

    /// <summary>Resolves back to the one literal of the latest decision that the conflict hangs on, and reverses it.</summary>
    private void LearnFrom(int broken)
    {
        var earlier = new List<int>();
        var (start, position, open) = (decisions[^1], assignment.Count, 0);
        for (var reason = broken; ; reason = assignment.ReasonOf(assignment[position]))
        {
            foreach (var cause in assignment.Causes(reason, position))
            {
                if (!Mark(cause))
                    continue;
                order.MoveToFront(cause >> 1);
                if (assignment.PositionOf(cause) >= start)
                    open++;
                else
                    earlier.Add(cause);
            }

            position = TakeMarkedBefore(position);
            if (--open == 0)
                break;
        }

        var reversed = Circuit.Not(assignment[position]);
        var latest = 0;
        foreach (var literal in earlier)
            (marked[literal >> 1], latest) = (false, Math.Max(latest, assignment.PositionOf(literal)));
        for (; decisions.Count > 0 && decisions[^1] > latest; decisions.RemoveAt(decisions.Count - 1))
            UndoTo(decisions[^1]);
        assignment.Learn(reversed, [.. earlier]);
    }

    /// <summary>Follows false literals back to the assumptions that made them so.</summary>
    private Verdict Refute(IEnumerable<int> causes, int? alsoAssumed = null)
    {
        Core = alsoAssumed is { } assumed ? [assumed] : [];
        var position = assignment.Count;
        for (var open = causes.Count(Mark); open > 0; open--)
        {
            position = TakeMarkedBefore(position);
            if (assignment.ReasonOf(assignment[position]) is var reason and not Propagator.None)
                open += assignment.Causes(reason, position).Count(Mark);
            else
                Core.Add(assignment[position]);
        }

        return Verdict.Impossible;
    }

    private bool Mark(int literal) => assignment.PositionOf(literal) >= facts && !marked[literal >> 1] && (marked[literal >> 1] = true);

    private int TakeMarkedBefore(int position)
    {
        do
            position--;
        while (!marked[assignment[position] >> 1]);
        marked[assignment[position] >> 1] = false;
        return position;
    }

    private void UndoTo(int count)
    {
        while (assignment.Count > count)
            order.Freed(assignment.Undo() >> 1);
    }
}
