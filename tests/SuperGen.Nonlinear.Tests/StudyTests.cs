using SuperGen.Reports;

namespace SuperGen.Nonlinear.Tests;

public class StudyTests
{
    [Fact]
    public void A_study_solves_the_three_published_pools()
    {
        (double Demand, double Price)[] cases = [(100, 16), (600, 16), (100, 13)];

        var results = Study.Solve(cases, data => new Pooling(data.Demand, data.Price)).ToList();

        Assert.All(results, result => Assert.Equal(SolveStatus.Optimal, result.Status));
        Assert.Equal(["-400.000", "-600.000", "-750.000"], results.Select(result => FormattableString.Invariant($"{result.Objective:F3}")));
    }
}
