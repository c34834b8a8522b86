namespace SuperGen.Reports.Tests.Models;

/// <summary>Two routes to one product, with made-up prices. The designs are worked out by hand in the constants.</summary>
[Model]
public partial class Plant(double leastProduct = 0) : Model
{
    public const double Intermediate = 10 / 0.9;
    public const double CheapFeed = Intermediate / 0.82;
    public const double EfficientFeed = Intermediate / 0.95;
    public const double FinishCost = 1000 + 250 * Intermediate;
    public const double CheapDesign = 1500 + (400 + 500) * CheapFeed + FinishCost - 18000;
    public const double EfficientDesign = 2000 + (550 + 500) * EfficientFeed + FinishCost - 18000;

    [State] public State A { get; } = State.Feed(price: 500, max: 16);
    [State] public State B { get; } = new();
    [State] public State C { get; } = State.Product(price: 1800, max: 10);

    [Task] public Process Cheap => field ??= new(A, B, yield: 0.82, fixedCost: 1500, unitCost: 400);
    [Task] public Process Efficient => field ??= new(A, B, yield: 0.95, fixedCost: 2000, unitCost: 550);
    [Task] public Process Finish => field ??= new(B, C, yield: 0.90, fixedCost: 1000, unitCost: 250);

    [Logic] Proposition OneRoute => !(Cheap && Efficient);
    [Constraint] Constraint Contract => C.Delivery >= leastProduct;
}

[Task]
public partial class Process(State from, State to, double yield, double fixedCost, double unitCost) : Block
{
    [Inlet] public Flow In { get; } = new(from, max: 100);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == yield * In;
    [Cost] Expr Cost => fixedCost + unitCost * In;
}
