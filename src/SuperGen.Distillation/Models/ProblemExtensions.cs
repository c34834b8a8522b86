using System.Globalization;

namespace SuperGen.Distillation.Models;

/// <summary>What the models work out from a problem's data.</summary>
internal static class ProblemExtensions
{
    /// <summary>The <c>columns</c> table. Without one, a column for each cut position, at the splits' own costs.</summary>
    public static IReadOnlyList<ColumnOption> ColumnOptions(this DistillationProblem problem)
    {
        if (problem.Columns.Count > 0)
            return problem.Columns;
        var numbers = Enumerable.Range(1, problem.Components.Count - 1);
        string[] names = [.. numbers.Select(number => string.Create(CultureInfo.InvariantCulture, $"T{number}"))];
        return [.. problem.Splits.Select(split => new ColumnOption(split, names[split.Cut], split.FixedCost, split.VariableCost))];
    }

    /// <summary>Groups items by where their splits cut. Every sequence cuts exactly once between each pair of neighbours.</summary>
    public static T[][] ByCut<T>(this IEnumerable<T> items, Func<T, Split> splitOf) =>
        [.. items.GroupBy(item => splitOf(item).Cut).OrderBy(position => position.Key).Select(position => position.ToArray())];

    public static T[][] ByCut<T>(this IEnumerable<T> tasks)
        where T : Separation => tasks.ByCut(task => task.Split);

    /// <summary>Orders tasks, one for each split, as the problem lists their splits.</summary>
    public static Block[] InOrderOfSplits(this DistillationProblem problem, IEnumerable<Separation> tasks)
    {
        var taskOf = tasks.ToDictionary(task => task.Split);
        return [.. problem.Splits.Select(split => taskOf[split])];
    }
}
