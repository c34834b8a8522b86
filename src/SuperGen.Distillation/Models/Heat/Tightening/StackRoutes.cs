namespace SuperGen.Distillation.Models;

/// <summary>
/// Each unit of heat that is bought runs down through one stack of columns to a cold utility. These rows share the
/// duties out among the stacks that fit, as a cutting-stock problem shares pieces out among patterns.
/// </summary>
[Block]
internal sealed partial class StackRoutes(
    ColumnStack[] stacks, Separation[] tasks, Var[] capitals, Pairing[] pairs, Heating[] heatings, TemperatureRange range) : Block
{
    private readonly ILookup<Separation, ColumnStack> through = stacks.SelectMany(stack => stack.Tasks, (stack, task) => (stack, task))
        .ToLookup(member => member.task, member => member.stack);

    /// <summary>The heat that passes through all the columns of a stack, and no others.</summary>
    [Variable]
    Dictionary<ColumnStack, Var> Heat { get; } =
        stacks.ToDictionary(stack => stack, stack => new Var(max: stack.Tasks.Min(task => task.FullDuty)));

    [Constraint]
    IEnumerable<Constraint> Duties => through.Select(task => task.Sum(stack => Heat[stack]) == task.Key.FullDuty * task.Key.Binary);

    /// <summary>The stacks that are too tall for all cooler utilities are heated by this one or a hotter one.</summary>
    [Constraint]
    IEnumerable<Constraint> HotEnough => heatings.Select(match => match.Temperature).Distinct().Select(level =>
        heatings.Where(match => match.Temperature >= level).Sum(match => match.Heat)
        >= stacks.Where(stack => !FitsBelow(stack, level)).Sum(stack => Heat[stack]));

    /// <summary>A column is lifted by the drops of those below it, and that raises its fixed cost.</summary>
    [Constraint]
    Constraint Lifting => capitals.Sum() >=
        tasks.Sum(task => (FixedCostAtColdest(task.Split) + task.Split.VariableCost * task.FeedRun.Flow) * task.Binary)
        + stacks.Sum(stack => LeastLiftingCost(stack) * Heat[stack]);

    /// <summary>Any two columns of a stack stand one above the other. A match is free, so theirs may as well be on.</summary>
    [Constraint]
    IEnumerable<Constraint> Matched => pairs.Select(pair =>
        stacks.Sum(stack => ShareOfSmallerDuty(stack, pair.First, pair.Second) * Heat[stack]) <= pair.Matched.Binary);

    /// <summary>Of three columns that do not fit together two are never stacked, so all heat that they share passes the third.</summary>
    [Constraint]
    IEnumerable<Constraint> Triangles => CrowdedTriples().Select(triple =>
        triple.SelectMany(task => through[task]).Distinct().Where(stack => triple.Count(stack.Tasks.Contains) > 1).Sum(stack => Heat[stack])
        <= triple.Max(task => task.FullDuty));

    private static double ShareOfSmallerDuty(ColumnStack stack, int firstCut, int secondCut) =>
        stack.At(firstCut) is { } first && stack.At(secondCut) is { } second ? 1 / Math.Min(first.FullDuty, second.FullDuty) : 0;

    private double FixedCostAtColdest(Split split) => split.FixedCost * (range.Coldest / range.PricedAt(split));

    private bool FitsBelow(ColumnStack stack, double level) =>
        range.HotUtilities.Select(TemperatureRange.TemperatureOf).Any(cooler => cooler < level && range.Fits(stack.Drop, cooler));

    /// <summary>For each unit of heat, in the cheapest order: that of least drop for the price of lifting (Smith's rule).</summary>
    private double LeastLiftingCost(ColumnStack stack)
    {
        var (cost, height) = (0.0, 0.0);
        foreach (var task in stack.Tasks.OrderByDescending(task => PriceOfLifting(task) / range.DropOf(task.Split)))
        {
            cost += PriceOfLifting(task) * height;
            height += range.DropOf(task.Split);
        }

        return cost;

        double PriceOfLifting(Separation task) => task.Split.FixedCost / range.PricedAt(task.Split) / task.FullDuty;
    }

    /// <summary>Triples whose pairs are all stacks, and whose smaller duties could together exceed the largest.</summary>
    private IEnumerable<Separation[]> CrowdedTriples()
    {
        var partners = stacks.Where(stack => stack.Tasks.Length == 2).ToLookup(stack => stack.Tasks[0], stack => stack.Tasks[1]);
        return from first in partners
               from second in first
               from third in partners[second].Intersect(first)
               let triple = new[] { first.Key, second, third }
               where !range.Fits(triple.Sum(task => range.DropOf(task.Split)))
               where triple.Sum(task => task.FullDuty) > 2 * triple.Max(task => task.FullDuty)
               select triple;
    }
}
