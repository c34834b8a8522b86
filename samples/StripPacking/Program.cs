using Samples;
using static System.FormattableString;

foreach (var strip in new[] { Strip.Four(), Strip.Eight() })
{
    var best = strip.Solve();
    Console.WriteLine(Invariant($"{strip.Boxes.Count} boxes need a length of {best.Objective:0.##}:"));
    foreach (var (i, box) in strip.Boxes.Index())
        Console.WriteLine(Invariant($"  {box.Length} x {box.Width} at ({best[strip.X[i]]:0.##}, {best[strip.Y[i]]:0.##})"));
}
