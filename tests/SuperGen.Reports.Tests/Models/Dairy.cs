namespace SuperGen.Reports.Tests.Models;

/// <summary>
/// A plant with every mark, and made-up numbers. 1,000 t of cheese earn 5,000,000 and take 10,000 t of milk, for 4,000,000.
/// They leave 9,000 t of whey, for 180,000, and running the vat costs 100,000. The open vat costs 250,000 and takes 500 MWh,
/// for a profit of 420,000. The closed one costs 375,000 and takes 200 MWh, for 325,000.
/// </summary>
[Model(Currency = "EUR/yr")]
public partial class Dairy(double leastCheese = 1, string open = "Open", string closed = "Closed", string measure = "t/yr") : Model
{
    [State(Measure = "t/yr")] public State Milk { get; } = State.Feed(price: 400);
    [State(Measure = "MWh/yr", Category = StateCategory.Utility)] public State Power { get; } = State.Feed(price: 100);
    [State(Measure = "t/yr")] public State Whey { get; } = State.Product(price: -20);
    [State(Measure = "t/yr")] public State Cheese { get; } = State.Product(price: 5000, min: leastCheese, max: Math.Max(1000, leastCheese));

    [Task]
    public CheeseVat[] Vats => field ??=
        [new(this, power: 0.05, dearness: 1, measure) { Name = open }, new(this, power: 0.02, dearness: 1.5, measure) { Name = closed }];

    [Logic] Proposition OneVat => Logic.AtMost(1, Vats);
    [Result("t/yr")] public Expr Emissions => 0.4 * Power.Supply;
}

[Task]
public partial class CheeseVat(Dairy dairy, double power, double dearness, string measure) : Block
{
    [Inlet] public Flow Milk { get; } = new(dairy.Milk, max: 50_000);
    [Inlet] public Flow Power { get; } = new(dairy.Power);
    [Outlet] public Flow Cheese { get; } = new(dairy.Cheese);
    [Outlet] public Flow Whey { get; } = new(dairy.Whey);
    [Variable(IsSize = true)] public Var Throughput { get; } = new(max: 50_000) { Measure = measure };
    [Block] Piecewise Price => field ??= new(Throughput, [(0, 0), (5_000, 200_000), (20_000, 350_000)]);

    [Constraint] Constraint Recipe => Cheese == 0.1 * Milk && Whey == 0.9 * Milk && Power == power * Milk && Milk <= Throughput;
    [Cost(Capital = true)] Expr Investment => dearness * Price.Value;
    [Cost] Expr Labour => 10 * Milk;
}
