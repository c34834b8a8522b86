namespace SuperGen.Distillation.Tests.Models;

internal static class DesignAssert
{
    public static void Near(double expected, double actual) => Assert.Equal(expected, actual, 2e-6 * Math.Max(1, Math.Abs(expected)));

    /// <summary>The best few designs are those of the enumeration, and each holds together.</summary>
    public static void RanksLike(
        (double Cost, string[] Splits)[] expected, DistillationProblem problem, DistillationOptions options, int count, SolveOptions? solving = null)
    {
        var model = DistillationModel.Create(problem, options);
        Solution[] solutions = [.. model.Build(solving).Rank(model.Choices).Take(count)];
        if (expected.Length == 0)
        {
            Assert.Equal(SolveStatus.Infeasible, Assert.Single(solutions).Status);
            return;
        }

        Assert.Equal(Math.Min(count, expected.Length), solutions.Length);
        foreach (var (solution, best) in solutions.Zip(expected))
        {
            Assert.Equal(SolveStatus.Optimal, solution.Status);
            Near(best.Cost, solution.Objective);
            var design = model.ReadDesign(solution);
            Near(best.Cost, design.Cost);
            Near(best.Cost, expected.Single(sequence => sequence.Splits.SequenceEqual(design.Splits)).Cost);
            HoldsTogether(design, problem, options);
        }
    }

    private static void HoldsTogether(DistillationDesign design, DistillationProblem problem, DistillationOptions options)
    {
        Near(design.Cost, design.Columns.Sum(column => column.Cost) + design.Pipes.Sum(pipe => pipe.Cost));
        Assert.Distinct(design.Columns.Select(column => column.Column ?? column.Split.Name));
        foreach (var column in design.Columns)
        {
            Near(Enumeration.FeedOf(problem, column.Split), column.Feed);
            Near(column.Duty, design.Matches.Where(match => match.Condenser == column.Split).Sum(match => match.Heat));
            Near(column.Duty, design.Matches.Where(match => match.Reboiler == column.Split).Sum(match => match.Heat));
        }

        var columnOf = design.Columns.ToDictionary(column => column.Split);
        foreach (var match in options.HeatIntegration ? design.Matches : [])
        {
            var hot = match.Condenser is null ? match.Utility!.Temperature : columnOf[match.Condenser].CondenserTemperature;
            var cold = match.Reboiler is null ? match.Utility!.Temperature : columnOf[match.Reboiler].ReboilerTemperature;
            Assert.True(hot - cold >= options.Approach - 1e-5, $"{match.From} at {hot} K cannot heat {match.To} at {cold} K.");
        }
    }
}
