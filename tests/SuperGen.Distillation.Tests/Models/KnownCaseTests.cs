using static SuperGen.Distillation.DistillationLayout;

namespace SuperGen.Distillation.Tests.Models;

/// <summary>The sample cases, whose answers were found by listing every sequence with another program.</summary>
public class KnownCaseTests
{
    public static TheoryData<string, bool, string, double[]> Cases => new()
    {
        { "textbook", false, "AB/CD A/B C/D", [3308.330, 3927.360, 4102.530] },
        { "six-components", false, "ABC/DEF A/BC B/C D/EF E/F", [4487.175, 4546.109, 4920.477] },
        { "columns", false, "A/BCD BC/D B/C", [1651.254, 1779.051, 1840.478] },
        { "retrofit", false, "A/BCD BC/D B/C", [1794.254, 1861.051, 2015.878] },
        { "heat-3", false, "AB/C A/B", [2087.070, 2155.974] },
        { "heat-4", false, "ABC/D A/BC B/C", [2996.955, 3029.352, 3626.259] },
        { "heat-5", false, "AB/CDE A/B C/DE D/E", [4251.133, 4285.355, 4436.908] },
        { "heat-6", false, "ABC/DEF AB/C A/B DE/F D/E", [3933.055, 3980.939, 4094.259] },
        { "heat-3", true, "A/BC B/C", [1484.776, 1540.523] },
        { "heat-4", true, "ABC/D AB/C A/B", [1824.756, 1956.134, 2564.380] },
        { "heat-5", true, "AB/CDE A/B CD/E C/D", [2494.962, 2650.291, 2715.913] },
        { "heat-6", true, "ABC/DEF A/BC B/C DE/F D/E", [2384.920] },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_layout_gives_the_known_designs(string name, bool heat, string splits, double[] costs)
    {
        var problem = Problems.Case(name);
        DistillationLayout[] layouts = heat ? [Stn, Sen] : problem.Columns.Count > 0 ? [Vte, Sen] : [Stn, Vte, Sen];
        foreach (var layout in layouts)
        {
            var model = DistillationModel.Create(problem, new() { Layout = layout, HeatIntegration = heat });
            Solution[] ranked = [.. model.Build().Rank(model.Choices).Take(costs.Length)];
            Assert.Equal(costs, ranked.Select(solution => solution.Objective), (known, found) => Math.Abs(known - found) < 1e-3);
            Assert.Equal(splits.Split(' '), model.ReadDesign(ranked[0]).Splits);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_enumeration_that_checks_the_models_gives_them_too(string name, bool heat, string splits, double[] costs)
    {
        var ranked = Enumeration.Ranked(Problems.Case(name), heat ? 10 : null);

        Assert.Equal(costs, ranked.Take(costs.Length).Select(design => design.Cost), (known, found) => Math.Abs(known - found) < 1e-3);
        Assert.Equal(splits.Split(' '), ranked[0].Splits);
    }

    [Fact]
    public void The_textbook_design_has_the_figures_of_a_hand_calculation()
    {
        var model = DistillationModel.Create(Problems.Case("textbook"));

        var design = model.ReadDesign(model.Solve());

        // The duties are 0.042 × 1000, 0.022 × 450 and 0.044 × 550, which make 76.1.
        Assert.Equal([(1000, 42), (450, 9.9), (550, 24.2)], design.Columns.Select(column => (Math.Round(column.Feed, 6), Math.Round(column.Duty, 6))));
        Assert.All(design.Columns, column => Assert.Null(column.CondenserTemperature));
        Assert.Equal([("water", 76.1), ("steam", 76.1)], design.Utilities.Select(use => (use.Utility.Name, Math.Round(use.Duty, 6))));
        DesignAssert.Near(52 + 112 + 58, design.Costs.Fixed);
        DesignAssert.Near(0.12 * 1000 + 0.39 * 450 + 0.19 * 550, design.Costs.Variable);
        DesignAssert.Near(34 * 76.1, design.Costs.Heating);
        DesignAssert.Near(1.3 * 76.1, design.Costs.Cooling);
    }

    [Theory]
    [InlineData(Stn)]
    [InlineData(Vte)]
    [InlineData(Sen)]
    public void A_split_can_be_forced_by_name(DistillationLayout layout)
    {
        var model = DistillationModel.Create(Problems.Case("textbook"), new() { Layout = layout });

        var without = model.Build().WhatIf(!model.ChoiceOf("AB/CD"));

        DesignAssert.Near(3927.36 - 3308.33, without.ExtraCost!.Value);
    }
}
