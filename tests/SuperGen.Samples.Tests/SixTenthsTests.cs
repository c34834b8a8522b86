namespace SuperGen.Samples.Tests;

public class SixTenthsTests
{
    // By hand. 20 is a breakpoint of both curves: the membrane costs 60 × 2^0.6 + 100, and the evaporator 150 × 2^0.6 + 40.
    [Fact]
    public void A_small_demand_goes_to_the_unit_that_is_cheap_to_build()
    {
        var plant = new SixTenths(demand: 20);
        var best = Answers.Optimum(60 * Math.Pow(2, 0.6) + 5 * 20, plant);
        Assert.True(best[plant.Membrane && !plant.Evaporator]);
    }

    // 100 lies a quarter of the way from 80 to 160. The costs are concave, so a mix would put a unit at an end of its
    // range: the membrane at 5 gives 827.4, and at 40 it gives 891.3.
    [Fact]
    public void A_large_demand_goes_to_one_large_unit()
    {
        var plant = new SixTenths(demand: 100);
        var best = Answers.Optimum(150 * (0.75 * Math.Pow(8, 0.6) + 0.25 * Math.Pow(16, 0.6)) + 2 * 100, plant);
        Answers.Near(0, best[plant.Membrane.Price.Value]);
    }
}
