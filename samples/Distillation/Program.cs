using Samples;
using static System.FormattableString;

var plant = SharpSplit.Textbook();
var best = plant.Solve();

Console.WriteLine($"{"Column",-6} {"Feed",8} {"Top",8} {"Bottom",8} {"Duty",8} {"Cost",9}");
foreach (var c in plant.Columns.Where(column => best[column]))
    Console.WriteLine(Invariant($"{c.Name,-6} {best[c.Feed],8:F0} {best[c.Top],8:F0} {best[c.Bottom],8:F0} {best[c.Duty],8:F1} {best[c.TotalCost],9:F2}"));
Console.WriteLine(Invariant($"{best.Status}: the cost is {best.Objective:F2} k$/yr, with flows in kmol/h."));
