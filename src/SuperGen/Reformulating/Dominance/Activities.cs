using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>
/// Groups the variables that are fixed multiples of each other, such as the flows of a recipe. Each group is an activity,
/// and has the number and the units of one of its variables.
/// </summary>
internal sealed class Activities
{
    private readonly DisjunctiveProgram program;
    private readonly (int Leader, double Ratio)[] links;
    private readonly bool[] isTie;

    public Activities(SlotLayout layout, ScopeTree tree, Locks locks)
    {
        program = layout.Program;
        links = layout.Scratch.Unset<(int, double)>(program.Variables.Count);
        isTie = layout.Scratch.Zeros<bool>(program.Rows.Count);
        for (var variable = 0; variable < program.Variables.Count; variable++)
            links[variable] = (variable, 1);
        for (var index = 0; index < program.Rows.Count; index++)
        {
            ref var row = ref program.Rows[index];
            if (row is { Relation: Relation.Equal, Right: 0, IsComparison: true }
                && row.End - row.Start == 2 && !locks.DefinesDependent(row))
                isTie[index] = TryTie(row, tree);
        }

        // A leader comes before its followers.
        for (var variable = 0; variable < program.Variables.Count; variable++)
        {
            var (leader, ratio) = links[variable];
            links[variable] = (links[leader].Leader, ratio * links[leader].Ratio);
        }
    }

    /// <summary>The variable is the ratio, which is positive, times the activity.</summary>
    public (int Activity, double Ratio) Of(int variable) => links[variable];

    /// <summary>Whether the row says no more than that its two variables are one activity.</summary>
    public bool IsTie(int row) => isTie[row];

    private bool TryTie(in Row row, ScopeTree tree)
    {
        var (x, y) = (program.Terms.Indexes[row.Start], program.Terms.Indexes[row.Start + 1]);
        var ratio = -program.Terms.Coefficients[row.Start + 1] / program.Terms.Coefficients[row.Start];
        var scope = tree.SwitchOf(row.Scope);
        if (ratio <= 0 || program.Variables[x].IsInteger || program.Variables[y].IsInteger
            || tree.SwitchOfHome(x) != scope || tree.SwitchOfHome(y) != scope)
            return false;
        var (first, second) = (Find(x), Find(y));
        if (first.Leader == second.Leader)
            return false;
        ratio *= second.Ratio / first.Ratio;
        if (first.Leader > second.Leader)
            links[first.Leader] = (second.Leader, ratio);
        else
            links[second.Leader] = (first.Leader, 1 / ratio);
        return true;
    }

    private (int Leader, double Ratio) Find(int variable)
    {
        var ratio = 1.0;
        while (links[variable].Leader != variable)
        {
            ref var link = ref links[variable];
            link = (links[link.Leader].Leader, link.Ratio * links[link.Leader].Ratio);
            (variable, ratio) = (link.Leader, ratio * link.Ratio);
        }

        return (variable, ratio);
    }
}
