using Samples;
using SuperGen.Benchmarks.HeatIntegration;
using SuperGen.Distillation;

namespace SuperGen.Benchmarks.Solving;

/// <summary>Made-up data for models that the samples and the libraries have already.</summary>
internal static class SampleFamilies
{
    /// <summary>Kondili's network, with other vessels, prices and setup costs.</summary>
    public static Model Batches(int hours, Draw draw)
    {
        var vessels = Kondili.Recipes.SelectMany(recipe => recipe.Vessels).Distinct()
            .ToDictionary(vessel => vessel, vessel => vessel with { Capacity = draw.Near(vessel.Capacity) });
        return new BatchSchedule(
            [.. Kondili.Materials.Select(material => material with { Price = material.Price > 0 ? draw.Near(material.Price) : 0 })],
            [.. Kondili.Recipes.Select(recipe => recipe with
            {
                Vessels = [.. recipe.Vessels.Select(vessel => vessels[vessel])],
                SetupCost = draw.Between(10, 40),
            })],
            hours);
    }

    /// <summary>The fewest heat matches among as many hot streams as cold ones.</summary>
    public static Model Matches(int streams, Draw draw)
    {
        var fluids = Draw.Many(streams, index =>
        {
            var (low, high) = (10.0 * draw.Whole(4, 16), 10.0 * draw.Whole(20, 40));
            return index % 2 == 0 ? new Fluid($"H{index}", high, low, draw.Between(1, 3)) : new($"C{index}", low, high, draw.Between(1, 3));
        });
        return new HeatRecovery(fluids, hot: new("steam", 500, 80), cold: new("water", 20, 20), approach: 10).ThenFewestMatches();
    }

    /// <summary>Zero-wait batches through five stages, of which each skips some.</summary>
    public static Model Jobs(int jobs, Draw draw) =>
        new JobShop(Draw.Many(jobs, _ => Draw.Many(5, stage => stage == 0 || draw.Chance(0.6) ? (double)draw.Whole(1, 9) : 0)));

    public static Model Columns(int components, Draw draw) => Heated(components, draw, DistillationLayout.Stn);

    public static Model ColumnsAsSen(int components, Draw draw) => Heated(components, draw, DistillationLayout.Sen);

    private static DistillationModel Heated(int components, Draw draw, DistillationLayout layout) =>
        DistillationModel.Create(
            RandomProblems.Make(components, draw.Whole(1, 1_000_000)), new() { Layout = layout, HeatIntegration = true });
}
