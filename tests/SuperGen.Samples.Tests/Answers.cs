namespace SuperGen.Samples.Tests;

internal static class Answers
{
    /// <summary>Solves a model that must have no warning and a proven optimum at the expected value.</summary>
    public static Solution Optimum(double expected, Model model, SolveOptions? options = null)
    {
        var best = model.Solve(options);
        Assert.True(best.Status == SolveStatus.Optimal, $"The status is {best.Status}. {best.Reason}");
        Assert.Empty(best.Warnings);
        Near(expected, best.Objective);
        return best;
    }

    public static void Near(double expected, double actual) => Assert.Equal(expected, actual, 1e-6 * Math.Max(1, Math.Abs(expected)));
}
