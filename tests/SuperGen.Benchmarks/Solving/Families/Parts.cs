namespace SuperGen.Benchmarks.Solving;

/// <summary>Moves material from one state to another, at a price for each unit.</summary>
[Task]
internal sealed partial class Transfer(State from, State to, double price = 0) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == In;
    [Cost] Expr Cost => price * In;
}

/// <summary>Capacity that is priced by the six-tenths rule. The price given is that of the largest size.</summary>
[Equipment]
internal sealed partial class Installed(double price, double largest) : Block
{
    private static readonly double[] Breakpoints = [0.02, 0.1, 0.3, 0.6, 1];

    [Variable] public Var Size { get; } = new();

    [Block]
    Piecewise Capital => field ??= new(Size, size => price * Math.Pow(size / largest, 0.6), Breakpoints.Select(share => share * largest));

    [Cost] Expr Cost => Capital.Value;
}
