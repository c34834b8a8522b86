using SuperGen.Tests.Models;
using SuperGen.Tests.Units;

namespace SuperGen.Tests.Solving;

/// <summary>What a ranking counts, and what it leaves out.</summary>
public class SpareUnitTests
{
    [Fact]
    public void Thirty_cheap_spares_cost_a_ranking_only_a_few_solves()
    {
        var reports = 0;
        var ranked = Site(spares: 30).Build().Rank(progress: new Counter(() => reports++)).Take(4);

        // The two real choices, then the two cheapest pairs of spares at 100 a unit.
        Assert.Equal([30 + 40, 500 + 40, 1 + 2 + 2_000, 1 + 3 + 2_000], ranked.Select(design => Math.Round(design.Objective, 6)));
        Assert.InRange(reports, 4, 2_000);
    }

    [Fact]
    public void A_ranking_that_is_cancelled_yields_no_idle_unit()
    {
        for (var allowed = 0; allowed < 8; allowed++)
        {
            using var cancellation = new CancellationTokenSource();
            var (site, left) = (Site(spares: 10), allowed);
            var progress = new Counter(() => cancellation.CancelAfter(left-- > 0 ? Timeout.Infinite : 0));
            var designs = site.Build().Rank(null, progress, cancellation.Token).Take(3).Where(design => design.HasDesign);
            Assert.All(designs, design => Assert.DoesNotContain(site.Units, unit => design[unit] && design[unit.In] == 0));
        }
    }

    [Fact]
    public void Spares_are_listed_where_one_of_them_is_worth_running()
    {
        var model = new Sketch();
        var (mill, topUp) = (model.Unit("mill", 10, 5, max: 9), model.Unit("top-up", 7, 1, max: 1));
        var spares = Enumerable.Range(1, 12).Select(index => model.Unit($"spare{index}", index / 10.0, 50, max: 0.1)).ToArray();
        model.Rows.Add(mill.Level + topUp.Level + spares.Sum(spare => spare.Level) >= 4);
        Assert.Equal([10 + 20, 17 + 15 + 1], model.Build().Rank().Select(design => Math.Round(design.Objective, 6)));
    }

    [Fact]
    public void A_unit_that_is_free_and_does_nothing_is_never_chosen() => Cases.EveryWay.Check(options =>
    {
        var model = new Sketch();
        var mill = model.Unit("mill", 5, 1, max: 9);
        var spares = Enumerable.Range(0, 6).Select(index => model.Unit($"spare{index}", 0, 2, max: 0.1)).ToArray();
        model.Rows.Add(mill.Level + spares.Sum(spare => spare.Level) >= 2);
        model.Clauses.Add(spares[0].Implies(spares[1]));
        var milp = model.Build(options);
        Assert.DoesNotContain(spares, spare => milp.Solve()[spare]);
        Assert.Equal([true, true, false], spares[..3].Select(spare => milp.WhatIf(spares[0]).Forced[spare]));
    });

    [Fact]
    public void A_free_unit_that_is_not_counted_is_off_in_every_ranked_design()
    {
        var model = new Sketch();
        var (mill, import) = (model.Unit("mill", 5, 1, max: 9), model.Unit("import", 8, 1, max: 9));
        var spare = model.Unit("spare", 0, 2, max: 0.1);
        model.Rows.Add(mill.Level + import.Level + spare.Level >= 2);
        var ranked = model.Build().Rank([mill, import]).Select(design => (Math.Round(design.Objective, 6), design[spare]));
        Assert.Equal([(7, false), (10, false)], ranked);
    }

    [Fact]
    public void Without_blocks_the_branches_of_an_either_or_are_counted()
    {
        var model = new Sketch();
        var x = model.Var("x", max: 10);
        model.Rows.Add((x >= 3 && x <= 4) || x >= 7);
        model.Objective = x;
        Assert.Equal([3, 7], model.Build().Rank().Select(design => design.Objective));
    }

    [Fact]
    public void Without_blocks_the_booleans_are_counted()
    {
        var model = new Sketch();
        var (first, second) = (model.Bool("first"), model.Bool("second"));
        model.Clauses.Add(first || second);
        model.Objective = 2 * first.Binary + 3 * second.Binary;
        Assert.Equal([2, 3, 5], model.Build().Rank().Select(design => design.Objective));
    }

    [Fact]
    public void Earlier_designs_keep_their_marginal_values_while_later_ones_are_found()
    {
        MaterialSpec[] materials = [new(StateKind.Feed, 0, 0, 100), new(StateKind.Product, 0, 8, 100)];
        var plant = new SpecPlant(new(materials, [new(0, [(1, 1)], 2, 10, 30, 2), new(0, [(1, 1)], 2, 10, 14, 5)]));
        var designs = plant.Build().Rank().ToList();
        Assert.Equal([2, 5, 2], designs.Select(design => design.Marginals().Single(marginal => marginal.Path == "Materials[1]").Value));
    }

    private static SpecPlant Site(int spares) => new(new(
        [new(StateKind.Feed, 0, 0, double.PositiveInfinity), new(StateKind.Product, 0, 20, double.PositiveInfinity)],
        [
            new(0, [(1, 1)], 0, 50, 30, 2),
            new(0, [(1, 1)], 0, 50, 500, 2),
            .. Enumerable.Range(1, spares).Select(index => new UnitSpec(0, [(1, 1)], 0, 10, index, 100)),
        ]));

    private sealed class Counter(Action count) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => count();
    }
}
