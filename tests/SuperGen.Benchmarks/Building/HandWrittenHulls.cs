using Google.OrTools.LinearSolver;
using SuperGen.Distillation;
using NativeSolver = Google.OrTools.LinearSolver.Solver;

namespace SuperGen.Benchmarks.Building;

/// <summary>The baseline: the unreduced hulls, written by hand with OR-Tools' operators, with their bounds worked out by hand.</summary>
internal static class HandWrittenHulls
{
    public static void Strip(NativeSolver solver, double width, (double Length, double Width)[] boxes)
    {
        var total = boxes.Sum(box => box.Length);
        var length = solver.MakeNumVar(0, total, "");
        var x = Array.ConvertAll(boxes, box => solver.MakeNumVar(0, total - box.Length, ""));
        var y = Array.ConvertAll(boxes, box => solver.MakeNumVar(0, width - box.Width, ""));
        solver.Minimize(length);
        for (var i = 0; i < boxes.Length; i++)
        {
            solver.Add(x[i] + boxes[i].Length <= length);
            for (var j = 0; j < i; j++)
            {
                Variable[] on = [solver.MakeBoolVar(""), solver.MakeBoolVar(""), solver.MakeBoolVar(""), solver.MakeBoolVar("")];
                solver.Add(on[0] + on[1] + on[2] + on[3] == 1);
                var (xi, xj) = (Copies(x[i], total - boxes[i].Length, on), Copies(x[j], total - boxes[j].Length, on));
                var (yi, yj) = (Copies(y[i], width - boxes[i].Width, on), Copies(y[j], width - boxes[j].Width, on));
                solver.Add(xi[0] + boxes[i].Length * on[0] <= xj[0]);
                solver.Add(xj[1] + boxes[j].Length * on[1] <= xi[1]);
                solver.Add(yi[2] + boxes[i].Width * on[2] <= yj[2]);
                solver.Add(yj[3] + boxes[j].Width * on[3] <= yi[3]);
            }
        }

        Variable[] Copies(Variable whole, double max, Variable[] on)
        {
            var copies = new Variable[on.Length];
            for (var k = 0; k < on.Length; k++)
            {
                copies[k] = solver.MakeNumVar(0, max, "");
                solver.Add(copies[k] <= max * on[k]);
            }

            solver.Add(whole == copies[0] + copies[1] + copies[2] + copies[3]);
            return copies;
        }
    }

    public static void Stn(NativeSolver solver, DistillationProblem problem)
    {
        var count = problem.Components.Count;
        var before = new double[count + 1];
        for (var i = 0; i < count; i++)
            before[i + 1] = before[i] + problem.Components[i].Flow;
        var price = problem.Utilities.Where(u => u.IsHot).Min(u => u.Price) + problem.Utilities.Where(u => !u.IsHot).Min(u => u.Price);
        var (balances, cuts, costs) = (new List<LinearExpr>?[count, count], new List<LinearExpr>?[count - 1], new List<LinearExpr>());
        foreach (var split in problem.Splits)
        {
            var (whole, light) = (before[split.Last + 1] - before[split.First], before[split.Cut + 1] - before[split.First]);
            var (on, off) = (solver.MakeBoolVar(""), solver.MakeBoolVar(""));
            solver.Add(on + off == 1);
            var (feed, top, bottom) = (Own(whole, on), Own(light, on), Own(whole - light, on));
            var (duty, capital) = (Own(split.HeatDuty * whole, on), Own(split.FixedCost + split.VariableCost * whole, on));
            solver.Add(capital >= split.FixedCost * on);
            solver.Add(top == light / whole * feed);
            solver.Add(bottom == (1 - light / whole) * feed);
            solver.Add(duty == split.HeatDuty * feed);
            solver.Add(capital == split.FixedCost * on + split.VariableCost * feed);
            costs.Add(capital + price * duty);
            (cuts[split.Cut] ??= []).Add(1 * on);
            (balances[split.First, split.Last] ??= []).Add(-feed);
            (balances[split.First, split.Cut] ??= []).Add(1 * top);
            (balances[split.Cut + 1, split.Last] ??= []).Add(1 * bottom);
        }

        balances[0, count - 1]!.Add(1 * solver.MakeNumVar(before[count], before[count], ""));
        for (var i = 0; i < count; i++)
            balances[i, i]!.Add(-solver.MakeNumVar(0, double.PositiveInfinity, ""));
        foreach (var balance in balances.OfType<List<LinearExpr>>())
            solver.Add(balance.ToArray().Sum() == 0);
        foreach (var cut in cuts)
            solver.Add(cut!.ToArray().Sum() == 1);
        solver.Minimize(costs.ToArray().Sum());

        Variable Own(double max, Variable on)
        {
            var variable = solver.MakeNumVar(0, max, "");
            solver.Add(variable <= max * on);
            return variable;
        }
    }
}
