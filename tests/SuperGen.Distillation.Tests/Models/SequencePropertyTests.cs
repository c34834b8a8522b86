using static SuperGen.Distillation.DistillationLayout;

namespace SuperGen.Distillation.Tests.Models;

/// <summary>Without heat integration, each layout agrees with the enumeration, and so with the others.</summary>
public class SequencePropertyTests
{
    [Theory]
    [MemberData(nameof(Problems.Seeds), 15, MemberType = typeof(Problems))]
    public void Stn_vte_and_sen_rank_the_sequences(int seed)
    {
        var problem = Problems.Varied(2 + seed % 5, seed);
        var expected = Enumeration.Ranked(problem);

        foreach (var layout in new[] { Stn, Vte, Sen })
            DesignAssert.RanksLike(expected, problem, new() { Layout = layout }, count: 3, Solving(seed));
    }

    [Theory]
    [MemberData(nameof(Problems.Seeds), 18, MemberType = typeof(Problems))]
    public void Vte_and_sen_rank_the_sequences_of_a_retrofit(int seed)
    {
        var problem = Problems.Retrofit(3 + seed % 3, seed);
        var expected = Enumeration.Ranked(problem);

        foreach (var layout in new[] { Vte, Sen })
            DesignAssert.RanksLike(expected, problem, new() { Layout = layout }, count: 2, Solving(seed));
    }

    [Theory]
    [InlineData(1e-3, new[] { 2, 3, 4 })]
    [InlineData(1e-6, new[] { 0, 3 })]
    public void Trace_components_are_separated_too(double flow, int[] traces)
    {
        var usual = Problems.Case("six-components");
        var components = usual.Components.Select((component, index) => traces.Contains(index) ? component with { Flow = flow } : component);
        var problem = new DistillationProblem(components, usual.Splits, usual.Utilities);
        var expected = Enumeration.Ranked(problem);

        foreach (var layout in new[] { Stn, Vte, Sen })
            DesignAssert.RanksLike(expected, problem, new() { Layout = layout }, count: 4);
    }

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e6)]
    [InlineData(1e10)]
    public void The_unit_of_flow_does_not_change_the_optimum(double factor)
    {
        var usual = Problems.Case("heat-4");
        var problem = new DistillationProblem(
            usual.Components.Select(component => component with { Flow = component.Flow * factor }),
            usual.Splits.Select(split => split with { VariableCost = split.VariableCost / factor }),
            usual.Utilities.Select(utility => utility with { Price = utility.Price / factor }));

        foreach (var layout in new[] { Stn, Sen })
        {
            DesignAssert.Near(2996.955, DistillationModel.Create(problem, new() { Layout = layout }).Solve().Objective);
            DesignAssert.Near(1824.756, DistillationModel.Create(problem, new() { Layout = layout, HeatIntegration = true }).Solve().Objective);
        }
    }

    internal static SolveOptions Solving(int seed) => (seed % 7) switch
    {
        1 => new() { Reformulation = Reformulation.BigM },
        3 => new() { Solver = Solver.Highs },
        4 => new() { Reduce = false },
        5 => new() { Solver = Solver.Cbc },
        _ => new(),
    };
}
