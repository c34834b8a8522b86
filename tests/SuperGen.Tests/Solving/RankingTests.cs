using SuperGen.Tests.Models;
using SuperGen.Tests.RandomPrograms;

namespace SuperGen.Tests.Solving;

public class RankingTests
{
    [Fact]
    public void Designs_come_cheapest_first_and_idle_units_make_none()
    {
        var plant = new Plant();
        var designs = plant.Build().Rank().ToArray();
        Assert.Equal([Plant.CostThrough(0.82, 1500, 400), 0, Plant.CostThrough(0.95, 2000, 550)], designs.Select(design => design.Objective), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal([true, false, false], designs.Select(design => design[plant.Cheap]));
    }

    [Fact]
    public void An_idle_unit_that_costs_nothing_is_left_out_of_the_best_design()
    {
        var model = new Sketch();
        var (mill, spare) = (model.Unit("mill", 5, 1, max: 9), model.Unit("spare", 0, 1, max: 9));
        model.Rows.Add(mill.Level >= 2);
        Assert.False(Assert.Single(model.Build().Rank())[spare]);
    }

    [Fact]
    public void An_idle_unit_that_the_logic_needs_or_that_pays_stays()
    {
        var model = new Sketch();
        var (mill, backup, subsidised) = (model.Unit("mill", 5, 1, max: 9), model.Unit("backup", 2, 9, max: 9), model.Unit("subsidised", -1, 9, max: 9));
        model.Rows.Add(mill.Level >= 2);
        model.Clauses.Add(mill.Implies(backup));
        var designs = model.Build().Rank().ToArray();
        Assert.Equal([(8, true), (9, false)], designs.Select(design => (Math.Round(design.Objective, 6), design[subsidised])));
    }

    [Fact]
    public void Only_the_named_blocks_tell_designs_apart()
    {
        var station = new Station();
        var milp = station.Build();

        // Large: 260 - 12 × (40 - 1 - 3). Small: 100 - 4 × (40 - 1 - 2).
        Assert.Equal([-172, -48, 0], milp.Rank().Select(design => Math.Round(design.Objective, 6)));
        Assert.Equal([-172, 0], milp.Rank([station.Compression]).Select(design => Math.Round(design.Objective, 6)));
        Assert.Throws<ArgumentException>(() => milp.Rank([new Station().Compression]));
    }

    [Fact]
    public void An_infeasible_model_gives_one_solution_that_says_so() =>
        Assert.Equal(SolveStatus.Infeasible, Assert.Single(new Oversold().Build().Rank()).Status);

    [Fact]
    public void Ranked_designs_are_those_of_enumeration_less_the_idle_ones() => Seeds.Check(15, seed =>
    {
        var spec = new ProgramMaker(seed).OnlyLogic();
        var all = Enumeration.Designs(spec);
        var expected = all.Where(design => !all.Any(other => other.On != design.On && other.Cost <= design.Cost + 1e-9 && other.On.Zip(design.On).All(on => !on.First || on.Second)));
        var ranked = ReformulationProperties.TryBuild(new SpecModel(spec), new())?.Rank().Where(design => design.HasDesign) ?? [];
        Assert.Equal(expected.Select(design => design.Cost), ranked.Select(design => design.Objective), (a, b) => Math.Abs(a - b) < 1e-6);
    });

    [Fact]
    public void Forcing_a_unit_gives_the_best_design_with_it_and_the_extra_cost()
    {
        var plant = new Plant();
        var milp = plant.Build();
        var efficient = milp.WhatIf(plant.Efficient);
        Assert.True(efficient.Forced[plant.Efficient]);
        Assert.Equal(Plant.CostThrough(0.95, 2000, 550) - Plant.CostThrough(0.82, 1500, 400), efficient.ExtraCost!.Value, 1e-6);
        Assert.Equal(0, milp.WhatIf(!plant.Finish).Forced.Objective);
        Assert.Equal(0, milp.WhatIf(plant.Cheap).ExtraCost);
        Assert.Null(milp.WhatIf(plant.Cheap && plant.Efficient).ExtraCost);
        Assert.True(milp.Solve()[plant.Cheap]);
    }

    [Fact]
    public void Marginal_values_are_the_costs_of_one_more_unit()
    {
        var marginals = new Plant().Solve().Marginals().ToDictionary(marginal => marginal.Path, marginal => marginal.Value);
        var (b, c) = (900 / 0.82, (900 / 0.82 + 250) / 0.9);
        Assert.Equal(["A", "B", "C", "Cheap.Balance", "Finish.Balance"], marginals.Keys);
        Assert.Equal([500, b, c, -b, -c], marginals.Values, (expected, actual) => Math.Abs(expected - actual) < 1e-6);
    }
}
