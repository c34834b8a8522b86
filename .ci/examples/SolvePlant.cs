var plant = new Plant();
var best = plant.Solve();
Console.WriteLine($"{best.Objective}: cheap {best[plant.Cheap]}, makes {best[plant.Finish.Out]}");
