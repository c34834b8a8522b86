using static SuperGen.Distillation.DistillationLayout;

namespace SuperGen.Distillation.Tests.Models;

public class RefusalTests
{
    public static TheoryData<string, DistillationOptions, string> Refused => new()
    {
        { "columns", new() { Layout = Stn }, "cannot honour the columns table" },
        { "retrofit", new() { Layout = Stn }, "cannot honour the columns and pipes tables" },
        { "columns", new() { HeatIntegration = true }, "heat-integrated models cannot honour the columns table" },
        { "heat-4", new() { Layout = Vte, HeatIntegration = true }, "vte model cannot honour heat integration" },
        { "textbook", new() { HeatIntegration = true }, "temperature_difference" },
        { "heat-4", new() { Approach = 5 }, "approach applies only with heat integration" },
        { "heat-4", new() { Formulation = HeatFormulation.Paper }, "formulation applies only with heat integration" },
        { "heat-4", new() { HeatIntegration = true, Approach = -1 }, "0 or more" },
        { "heat-4", new() { HeatIntegration = true, Approach = double.NaN }, "0 or more" },
        { "heat-4", new() { Layout = (DistillationLayout)7 }, "no layout 7" },
    };

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void What_a_model_cannot_honour_is_refused(string name, DistillationOptions options, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => DistillationModel.Create(Problems.Case(name), options)).Message, StringComparison.Ordinal);

    [Fact]
    public void Heat_that_would_need_no_temperature_drop_is_refused()
    {
        var usual = Problems.Case("heat-3");
        var problem = new DistillationProblem(usual.Components, usual.Splits.Select(split => split with { TemperatureDifference = 0 }), usual.Utilities);

        var refusal = Assert.Throws<InputException>(() => DistillationModel.Create(problem, new() { HeatIntegration = true, Approach = 0 }));

        Assert.Contains("circle", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mixture_that_a_solver_cannot_tell_from_nothing_is_refused()
    {
        var usual = Problems.Case("heat-3");
        var problem = new DistillationProblem([new("A", 1e-5), new("B", 1e-5), new("C", 350)], usual.Splits, usual.Utilities);

        var refusal = Assert.Throws<InputException>(() => DistillationModel.Create(problem, new() { HeatIntegration = true }));

        Assert.Contains("Split A/B takes less than a millionth", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("textbook", Stn)]
    [InlineData("columns", Sen)]
    public void The_default_layout_follows_the_tables(string name, DistillationLayout layout) =>
        Assert.Equal(layout, DistillationModel.Create(Problems.Case(name)).Layout);

    [Fact]
    public void An_unknown_split_or_another_models_solution_is_an_error()
    {
        var (model, other) = (DistillationModel.Create(Problems.Case("heat-3")), DistillationModel.Create(Problems.Case("heat-3")));

        Assert.Throws<ArgumentException>(() => model.ChoiceOf("A/C"));
        Assert.Throws<ArgumentException>(() => model.ReadDesign(other.Solve()));
    }

    [Theory]
    [InlineData(Stn, 70)]
    [InlineData(Sen, 70)]
    [InlineData(Stn, 200)]
    [InlineData(Sen, 200)]
    public void Utilities_that_leave_no_room_are_explained_by_the_temperature_limits(DistillationLayout layout, double approach)
    {
        var model = DistillationModel.Create(Problems.Case("heat-3"), new() { Layout = layout, HeatIntegration = true, Approach = approach });
        var milp = model.Build();

        var solution = milp.Solve();

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.Throws<InvalidOperationException>(() => model.ReadDesign(solution));
        Assert.Contains(milp.Explain().Causes, cause => cause.Path.EndsWith(".BelowHottestUtility", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Vte)]
    [InlineData(Sen)]
    public void Too_few_columns_are_infeasible(DistillationLayout layout)
    {
        var usual = Problems.Case("textbook");
        var columns = usual.Splits.SelectMany(split => new ColumnOption[] { new(split, "T1", 1, 1), new(split, "T2", 1, 1) });
        var milp = DistillationModel.Create(new(usual.Components, usual.Splits, usual.Utilities, columns), new() { Layout = layout }).Build();

        Assert.Equal(SolveStatus.Infeasible, milp.Solve().Status);
        Assert.Contains(milp.Explain().Causes, cause => cause.Path.Contains("T2", StringComparison.Ordinal));
    }
}
