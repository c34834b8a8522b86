using SuperGen.Benchmarks.HeatIntegration;
using static SuperGen.Distillation.DistillationLayout;

namespace SuperGen.Distillation.Tests.Models;

public class MilpTests
{
    // The sizes are those in the tables of Yeomans and Grossmann (1999).
    [Theory]
    [InlineData("textbook", false, Stn, 43, 31, 10)]
    [InlineData("heat-5", false, Stn, 88, 61, 20)]
    [InlineData("six-components", false, Stn, 157, 106, 35)]
    [InlineData("heat-3", true, Stn, 282, 184, 32)]
    [InlineData("textbook", false, Sen, 75, 68, 11)]
    [InlineData("heat-5", false, Sen, 181, 157, 28)]
    [InlineData("six-components", false, Sen, 344, 302, 46)]
    [InlineData("heat-3", true, Sen, 861, 597, 121)]
    public void No_milp_is_larger_than_the_papers(string name, bool heat, DistillationLayout layout, int rows, int columns, int binaries)
    {
        var milp = DistillationModel.Create(Problems.Case(name), new() { Layout = layout, HeatIntegration = heat }).Build();

        Assert.InRange(milp.Rows, 1, rows);
        Assert.InRange(milp.Columns, 1, columns);
        Assert.InRange(milp.Binaries, 1, binaries);
        Assert.Empty(milp.Warnings);
    }

    [Theory]
    [InlineData(4, 10)]
    [InlineData(7, 56)]
    public void The_natural_stn_reduces_to_one_flow_and_one_binary_for_each_split(int components, int splits)
    {
        var model = DistillationModel.Create(RandomProblems.Make(components, seed: 1));

        var milp = model.Build();

        Assert.Equal((2 * splits, splits), (milp.Columns, milp.Binaries));
        Assert.True(model.Build(new() { Reduce = false }).Columns >= 6 * splits);
    }

    [Theory]
    [MemberData(nameof(Problems.Seeds), 8, MemberType = typeof(Problems))]
    public void The_relaxation_of_stn_and_sen_is_the_optimum(int seed)
    {
        var problem = Problems.Varied(3 + seed, seed);

        foreach (var layout in new[] { Stn, Sen })
            DesignAssert.Near(Enumeration.Cheapest(problem), DistillationModel.Create(problem, new() { Layout = layout }).Build().SolveRelaxation().Objective);
    }

    [Theory]
    [InlineData(Stn)]
    [InlineData(Sen)]
    public void Thirty_components_solve_to_optimality(DistillationLayout layout)
    {
        var problem = RandomProblems.Make(30, seed: 1);
        var model = DistillationModel.Create(problem, new() { Layout = layout });

        var solution = model.Solve();

        Assert.Equal(4495, problem.Splits.Count);
        Assert.Equal(SolveStatus.Optimal, solution.Status);
        DesignAssert.Near(Enumeration.Cheapest(problem), solution.Objective);
        Assert.Equal(29, model.ReadDesign(solution).Columns.Count);
    }

    [Theory]
    [InlineData("textbook", Stn, false)]
    [InlineData("textbook", Sen, false)]
    [InlineData("columns", Vte, false)]
    [InlineData("retrofit", Sen, false)]
    [InlineData("heat-4", Stn, true)]
    [InlineData("heat-4", Sen, true)]
    public Task Four_components(string name, DistillationLayout layout, bool heat) =>
        Verify(DistillationModel.Create(Problems.Case(name), new() { Layout = layout, HeatIntegration = heat }).Build().ToString())
            .UseDirectory("Snapshots")
            .UseFileName($"{name}-{layout}");
}
