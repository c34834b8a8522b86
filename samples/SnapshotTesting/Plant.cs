// Ore is leached by any of several routes, and the liquor is refined. The data is made up.
using SuperGen;

public record Route(string Name, double Yield, double FixedCost, double UnitCost);

[Model]
public partial class Plant(params Route[] routes) : Model
{
    [State] public State Ore { get; } = State.Feed(price: 5, max: 100);
    [State] public State Liquor { get; } = new();
    [State] public State Metal { get; } = State.Product(price: 40, max: 30);

    [Task] public Process[] Leach => field ??= [.. routes.Select(route => new Process(Ore, Liquor, route))];
    [Task] public Process Refine => field ??= new(Liquor, Metal, new("Refine", Yield: 0.5, FixedCost: 200, UnitCost: 1));
}

[Task]
public partial class Process(State from, State to, Route route) : Block
{
    // With a name, the block keeps its path when another is listed before it.
    public override string Name => route.Name;

    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == route.Yield * In;
    [Cost] Expr Cost => route.FixedCost + route.UnitCost * In;
}
