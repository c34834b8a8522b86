using SuperGen;

[Model]
public partial class Plant : Model
{
    [State] public State A { get; } = State.Feed(price: 500, max: 16);
    [State] public State B { get; } = new();
    [State] public State C { get; } = State.Product(price: 1800, max: 10);

    [Task] public Process Cheap => field ??= new(A, B, yield: 0.82, fixedCost: 1500, unitCost: 400);
    [Task] public Process Efficient => field ??= new(A, B, yield: 0.95, fixedCost: 2000, unitCost: 550);
    [Task] public Process Finish => field ??= new(B, C, yield: 0.90, fixedCost: 1000, unitCost: 250);

    [Logic] Proposition OneRoute => !(Cheap && Efficient);
}

[Task]
public partial class Process(State from, State to, double yield, double fixedCost, double unitCost) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == yield * In;
    [Cost] Expr Cost => fixedCost + unitCost * In;
}
