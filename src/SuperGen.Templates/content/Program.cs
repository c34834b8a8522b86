var plant = new Plant();
var best = plant.Solve();

Console.WriteLine($"{best.Status}");
if (best.HasDesign)
{
    Console.WriteLine($"Profit: {-best.Objective:F2}");
    Console.WriteLine($"Simple reactor: {best[plant.Simple]}, fed {best[plant.Simple.In]:F2}");
    Console.WriteLine($"Catalytic reactor: {best[plant.Catalytic]}, fed {best[plant.Catalytic.In]:F2}");
}
