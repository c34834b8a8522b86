using SuperGen.Collecting;
using SuperGen.Reformulating;
using SuperGen.Tests.Models;

namespace SuperGen.Tests.Building;

/// <summary>A derived bound keeps every feasible point, whatever the sizes of the terms that it comes from.</summary>
public class BoundDigitTests
{
    [Theory, InlineData(1e14, 0.3), InlineData(1e9 + 0.1, 1e-9), InlineData(3e12, 7), InlineData(1e-3, 1e-18)]
    public void A_small_amount_is_not_lost_between_two_large_ones(double large, double small)
    {
        var model = new Sketch();
        var (x, from, to) = (model.Var("x"), model.Var("from", max: large), model.Var("to", min: large, max: 2 * large));
        model.Rows.Add(x + to - from <= small);
        Assert.InRange(FirstSlotOf(model).Upper, small, small + 1e-13 * large);
    }

    [Theory, InlineData(1e-9), InlineData(1), InlineData(1e9)]
    public void Noise_becomes_no_bound(double unit)
    {
        var model = new Sketch();
        var (x, a, b) = (model.Var("x", max: unit), model.Var("a", 0.1 * unit, unit), model.Var("b", 0.2 * unit, unit));
        model.Rows.Add(x >= a + b - 0.3 * unit);
        Assert.Equal(0, FirstSlotOf(model).Lower);
    }

    [Theory, InlineData(1e-9), InlineData(1), InlineData(1e9)]
    public void Bounds_tighten_and_cross_in_any_units(double unit)
    {
        var model = new Sketch();
        var (x, y) = (model.Var("x", max: 1e14), model.Var("y", max: 3 * unit));
        model.Rows.Add(x <= 2 * y);
        Assert.Equal(6 * unit, FirstSlotOf(model).Upper);
        model.Rows.Add(x >= 6.01 * unit);
        Assert.True(model.Build().Formulation.IsContradiction);
    }

    private static Slot FirstSlotOf(Model model)
    {
        using var scratch = new Scratch();
        return new ScopeBounds(new SlotLayout(Collector.Collect(model), scratch)).Layout.Slots[0];
    }
}
