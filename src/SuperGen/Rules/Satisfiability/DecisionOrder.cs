namespace SuperGen.Rules;

/// <summary>Which variable to decide next: the one that was most lately in a conflict ("variable move to front").</summary>
internal sealed class DecisionOrder
{
    // A list that is linked both ways. Variable 0 is the constant, and marks both of its ends.
    private readonly int[] next;
    private readonly int[] previous;
    private readonly int[] ranks;
    private int frontRank;

    // Every variable before this one has a value.
    private int cursor;

    public DecisionOrder(int variables)
    {
        (next, previous, ranks) = (new int[variables], new int[variables], new int[variables]);
        for (var variable = 0; variable < variables; variable++)
            (next[variable], previous[variable], ranks[variable]) = (variable + 1, variable - 1, variable);
        (next[variables - 1], previous[0], ranks[0]) = (0, variables - 1, int.MaxValue);
        cursor = next[0];
    }

    /// <returns>A variable with no value, or 0 when there is none.</returns>
    public int Pick(Propagator assignment)
    {
        for (; cursor != 0 && !assignment.IsFree(2 * cursor); assignment.Work++)
            cursor = next[cursor];
        return cursor;
    }

    public void Freed(int variable)
    {
        if (ranks[variable] < ranks[cursor])
            cursor = variable;
    }

    public void MoveToFront(int variable)
    {
        (next[previous[variable]], previous[next[variable]]) = (next[variable], previous[variable]);
        (next[variable], previous[variable]) = (next[0], 0);
        previous[next[0]] = variable;
        next[0] = cursor = variable;
        ranks[variable] = --frontRank;
    }
}
