using SuperGen;
using static System.FormattableString;

namespace Samples;

/// <summary>Solves the Flowsheet in each layout, and prints the answers side by side.</summary>
public static class Layouts
{
    public static void Compare()
    {
        Console.WriteLine($"{"Layout",-6} {"Rows",6} {"Columns",8} {"Binaries",9} {"Cost",10}  Steps");
        Print("STN", new FlowsheetStn());
        Print("VTE", new FlowsheetVte());
        Print("SEN", new FlowsheetSen());
    }

    static void Print(string layout, Flowsheet flowsheet)
    {
        var milp = flowsheet.Build();
        var best = milp.Solve();
        var running = milp.Structure.Blocks.Select(node => node.Block).OfType<Operation>()
            .Where(task => best[task]).Select(task => task.Step);
        var steps = string.Join(", ", flowsheet.Steps.Intersect(running).Select(step => step.Name));
        Console.WriteLine(Invariant($"{layout,-6} {milp.Rows,6} {milp.Columns,8} {milp.Binaries,9} {best.Objective,10:F2}  {steps}"));
    }
}
