using SuperGen;

/// <summary>Makes a product from a raw material in one of two reactors. The numbers are made up.</summary>
[Model]
public partial class Plant : Model
{
    [State] public State Raw { get; } = State.Feed(price: 10, max: 100);
    [State] public State Product { get; } = State.Product(price: 30, max: 60);

    [Task] public Reactor Simple => field ??= new(Raw, Product, yield: 0.6, fixedCost: 200, unitCost: 2);
    [Task] public Reactor Catalytic => field ??= new(Raw, Product, yield: 0.8, fixedCost: 350, unitCost: 3);

    [Logic] Proposition OneReactor => !(Simple && Catalytic);
}

[Task]
public partial class Reactor(State from, State to, double yield, double fixedCost, double unitCost) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == yield * In;
    [Cost] Expr Cost => fixedCost + unitCost * In;
}
