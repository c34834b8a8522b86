// The data of Pyomo's two strip-packing examples. Each needs a length of 11.
var four = new Strip(10, [(6, 6), (8, 3), (5, 4), (3, 2)]);
var eight = new Strip(10, [(4, 3), (3, 3), (2, 2), (2, 2), (3, 3), (3, 5), (4, 7), (4, 7)]);
Console.WriteLine($"lengths {four.Solve().Objective:F4} and {eight.Solve().Objective:F4}");
