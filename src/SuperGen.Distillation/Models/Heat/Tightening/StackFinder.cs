namespace SuperGen.Distillation.Models;

/// <summary>Splits that can be in one sequence, and that fit one above the other between the utilities, in any order.</summary>
/// <param name="Tasks">The splits.</param>
/// <param name="Drop">How far heat falls on its way through all of them.</param>
internal sealed record ColumnStack(Separation[] Tasks, double Drop)
{
    public Separation? At(int cut) => Array.Find(Tasks, task => task.Split.Cut == cut);

    public override string ToString() => string.Join(", ", Tasks.Select(task => task.Name));
}

internal static class StackFinder
{
    // Their number can grow exponentially. Beyond this, they slow the solver more than their bound helps it.
    private const int MostStacks = 5000;

    /// <summary>Every stack of splits that have a duty, or null if there are too many.</summary>
    public static ColumnStack[]? Find(IEnumerable<Separation> tasks, TemperatureRange range)
    {
        var stacks = Above(new([], 0), [.. tasks.Where(task => task.FullDuty > 0)], range).Take(MostStacks + 1).ToArray();
        return stacks.Length > MostStacks ? null : stacks;
    }

    /// <summary>Whether some sequence has both splits: they share no component, or one works within a product of the other.</summary>
    private static bool CanCoexist(Split one, Split other) =>
        one.Last < other.First || other.Last < one.First || Follows(one, other) || Follows(other, one);

    private static bool Follows(Split later, Split earlier) =>
        (earlier.First <= later.First && later.Last <= earlier.Cut) || (earlier.Cut < later.First && later.Last <= earlier.Last);

    private static IEnumerable<ColumnStack> Above(ColumnStack start, Separation[] candidates, TemperatureRange range)
    {
        foreach (var (index, task) in candidates.Index())
        {
            var stack = new ColumnStack([.. start.Tasks, task], start.Drop + range.DropOf(task.Split));
            if (!range.Fits(stack.Drop))
                continue;
            yield return stack;
            foreach (var taller in Above(stack, [.. candidates.Skip(index + 1).Where(other => CanCoexist(task.Split, other.Split))], range))
                yield return taller;
        }
    }
}
