using SuperGen.Tables;
using Xunit;

public class PlantTests
{
    // A change to the model or its data fails this test, and leaves a .received.txt file. If it is meant, rename that to .verified.txt.
    [Fact]
    public Task Milp() => Verify(Plant.From(TableSet.Open(Path.Join(AppContext.BaseDirectory, "data"))).Build().ToString());

    [Fact]
    public void TheBetterYieldPays()
    {
        var plant = new Plant(new("Raw", 10, 100), new("Product", 30, 60), [new("Poor", 0.6, 200, 2), new("Good", 0.8, 350, 3)]);
        var best = plant.Solve();

        // Selling 60 at 30 takes 75 of raw material, at 10 + 3 each, and the reactor's 350.
        Assert.True(best[plant.Reactors[1]]);
        Assert.Equal(75 * 13 + 350 - 60 * 30, best.Objective, tolerance: 1e-6);
    }
}
