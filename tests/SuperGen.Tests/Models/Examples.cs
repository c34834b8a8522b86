namespace SuperGen.Tests.Models;

/// <summary>Two steps in a row, with too little feed for what must be delivered.</summary>
[Model]
internal sealed partial class Oversold : Model
{
    [State] public State A { get; } = State.Feed(price: 500, max: 16);
    [State] public State B { get; } = new();
    [State] public State C { get; } = State.Product(price: 1800, min: 20, max: 20);

    [Task] public Process Start => field ??= new(A, B, yield: 0.82, fixedCost: 0, unitCost: 1);
    [Task] public Process Finish => field ??= new(B, C, yield: 0.90, fixedCost: 0, unitCost: 1);
}

[Model]
internal sealed partial class Strip(double width, (double Length, double Width)[] boxes, double? longest = null) : Model
{
    /// <summary>Pyomo's strip packing example, whose optimum is 11.</summary>
    public static readonly (double, double)[] FourBoxes = [(6, 6), (8, 3), (5, 4), (3, 2)];

    [Variable] public Var Length { get; } = new(max: longest ?? boxes.Sum(b => b.Length));
    [Variable] public Var[] X { get; } = [.. boxes.Select(_ => new Var())];
    [Variable] public Var[] Y { get; } = [.. boxes.Select(b => new Var(max: width - b.Width))];

    [Minimize] private Expr Objective => Length;
    [Constraint] private IEnumerable<Constraint> Inside => boxes.Select((b, i) => X[i] + b.Length <= Length);

    /// <summary>Far too many boxes to prove an optimum for.</summary>
    public static Strip Hard() => new(10, [.. Enumerable.Range(0, 16).Select(i => (2.0 + i * 7 % 9, 2.0 + i * 5 % 6))]);

    [Disjunction]
    private IEnumerable<Constraint> Apart()
    {
        for (var i = 0; i < boxes.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                yield return X[i] + boxes[i].Length <= X[j] || X[j] + boxes[j].Length <= X[i]
                          || Y[i] + boxes[i].Width <= Y[j] || Y[j] + boxes[j].Width <= Y[i];
            }
        }
    }
}

[Model]
internal sealed partial class Station : Model
{
    [State] public State Low { get; } = State.Feed(price: 1, max: 12);
    [State] public State High { get; } = State.Product(price: 40);
    [Task] public Compression Compression => field ??= new(Low, High);
}

[Task]
internal sealed partial class Compression(State from, State to) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to);
    [Constraint] private Constraint Balance => Out == In;

    [Equipment] public Machine Small => field ??= new(this, capacity: 4, price: 100, power: 2);
    [Equipment] public Machine Large => field ??= new(this, capacity: 20, price: 260, power: 3);
    [Disjunction] private Block[] Choice => [Small, Large];
}

[Equipment]
internal sealed partial class Machine(Compression task, double capacity, double price, double power) : Block
{
    [Constraint] private Constraint Fits => task.In <= capacity;
    [Cost] private Expr Cost => price + power * task.In;
}
