public class PlantTests
{
    static readonly Route Heap = new("Heap", Yield: 0.6, FixedCost: 50, UnitCost: 1);
    static readonly Route Tank = new("Tank", Yield: 0.8, FixedCost: 120, UnitCost: 2);
    static readonly Route Vat = new("Vat", Yield: 0.75, FixedCost: 80, UnitCost: 1.5);

    [Fact]
    public Task Two_routes() => Verify(new Plant(Heap, Tank).Build().ToString());

    [Fact]
    public Task Three_routes() => Verify(new Plant(Heap, Vat, Tank).Build().ToString());

    [Fact]
    public void Adding_a_task_changes_only_its_own_lines_and_the_balances_of_its_states()
    {
        var before = new Plant(Heap, Tank).Build().ToString().Split('\n');
        var after = new Plant(Heap, Vat, Tank).Build().ToString().Split('\n');

        Assert.Equal(before.Where(IsUntouched), after.Where(IsUntouched));

        static bool IsUntouched(string line) => !line.Contains("Leach[Vat]") && line.Split(':')[0].Trim() is not ("Ore" or "Liquor");
    }

    // By hand: 30 of metal takes 60 of liquor, and that takes 80 of ore in the vat.
    [Fact]
    public void The_vat_is_chosen()
    {
        var plant = new Plant(Heap, Vat, Tank);
        var best = plant.Solve();

        Assert.Equal(["Vat"], plant.Leach.Where(route => best[route]).Select(route => route.Name));
        Assert.Equal(80 + (5 + 1.5) * 80 + 200 + 1 * 60 - 40 * 30, best.Objective, tolerance: 1e-6);
    }
}
