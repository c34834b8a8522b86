namespace SuperGen.Distillation.Tests.Models;

/// <summary>Prices every sequence of a problem, with no solver and none of the models' code.</summary>
internal static class Enumeration
{
    /// <summary>The feasible sequences, cheapest first. An approach asks for heat integration.</summary>
    public static (double Cost, string[] Splits)[] Ranked(DistillationProblem problem, double? approach = null) =>
    [
        .. Sequences(problem, 0, problem.Components.Count - 1)
            .Select(sequence => (
                Cost: approach is { } kelvin ? new HeatEnumeration(problem, sequence, kelvin).LeastCost() : PlainCost(problem, sequence),
                Splits: sequence.Select(split => split.Name).ToArray()))
            .Where(design => double.IsFinite(design.Cost))
            .OrderBy(design => design.Cost),
    ];

    /// <summary>The optimum without heat integration or a columns table, by recursion over the mixtures.</summary>
    public static double Cheapest(DistillationProblem problem)
    {
        var least = new double[problem.Components.Count, problem.Components.Count];
        foreach (var mixture in problem.Splits.GroupBy(split => (split.First, split.Last)).OrderBy(group => group.Key.Last - group.Key.First))
        {
            least[mixture.Key.First, mixture.Key.Last] = mixture.Min(split =>
                PlainCost(problem, [split]) + least[split.First, split.Cut] + least[split.Cut + 1, split.Last]);
        }

        return least[0, problem.Components.Count - 1];
    }

    public static double FeedOf(DistillationProblem problem, Split split) =>
        problem.Components.Take(split.First..(split.Last + 1)).Sum(component => component.Flow);

    /// <summary>Each split comes before those that take its products.</summary>
    private static IEnumerable<Split[]> Sequences(DistillationProblem problem, int first, int last) => first == last ? [[]] :
        from split in problem.Splits
        where split.First == first && split.Last == last
        from top in Sequences(problem, first, split.Cut)
        from bottom in Sequences(problem, split.Cut + 1, last)
        select (Split[])[split, .. top, .. bottom];

    private static double PlainCost(DistillationProblem problem, Split[] sequence)
    {
        var price = problem.Utilities.GroupBy(utility => utility.IsHot).Sum(kind => kind.Min(utility => utility.Price));
        var utilities = sequence.Sum(split => price * split.HeatDuty * FeedOf(problem, split));
        return utilities + (problem.Columns.Count == 0
            ? sequence.Sum(split => split.FixedCost + split.VariableCost * FeedOf(problem, split))
            : CheapestAssignment(problem, sequence, []));
    }

    private static double CheapestAssignment(DistillationProblem problem, Split[] sequence, ColumnOption[] taken)
    {
        if (taken.Length == sequence.Length)
            return 0;
        var split = sequence[taken.Length];
        var sender = taken.LastOrDefault(earlier => earlier.Split.First <= split.First && split.Last <= earlier.Split.Last)?.Column;
        return problem.Columns.Where(option => option.Split == split && taken.All(other => other.Column != option.Column))
            .Select(option => option.FixedCost + option.VariableCost * FeedOf(problem, split)
                + problem.Pipes.Where(pipe => pipe.From == sender && pipe.To == option.Column).Sum(pipe => pipe.Cost)
                + CheapestAssignment(problem, sequence, [.. taken, option]))
            .Append(double.PositiveInfinity)
            .Min();
    }
}
