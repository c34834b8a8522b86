using Xunit;

public class PlantTests
{
    // A change to the MILP fails this test, and leaves a .received.txt file. If the change is meant, rename it to .verified.txt.
    [Fact]
    public Task Milp() => Verify(new Plant().Build().ToString());

    [Fact]
    public void TheCatalyticReactorPays()
    {
        var plant = new Plant();
        var best = plant.Solve();

        // Selling 60 at 30 takes 75 of raw material, at 10 + 3 each, and the reactor's 350.
        Assert.True(best[plant.Catalytic]);
        Assert.Equal(75 * 13 + 350 - 60 * 30, best.Objective, tolerance: 1e-6);
    }
}
