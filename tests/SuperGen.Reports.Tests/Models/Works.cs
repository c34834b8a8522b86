namespace SuperGen.Reports.Tests.Models;

/// <summary>
/// Every kind of nesting, and a recycle; the numbers are made up. Compression (a task with ports) picks a machine.
/// Two vessels (without ports) may each do the reaction (with ports). The still (with ports) picks a mode.
/// </summary>
[Model]
public partial class Works : Model
{
    [State] public State Gas { get; } = State.Feed(price: 2, max: 10);
    [State] public State Pressed { get; } = new();
    [State] public State Crude { get; } = new();
    [State] public State Pure { get; } = State.Product(min: 6, max: 6);

    [Task] public Compression Compress => field ??= new(Gas, Pressed);
    [Equipment] public Vessel[] Vessels => field ??= [new(Pressed, Crude, 30) { Name = "Old" }, new(Pressed, Crude, 70) { Name = "New" }];
    [Equipment] public Still Column => field ??= new(Crude, Pure, Pressed);
    [Equipment] public Option Spare { get; } = new(5);
}

[Task]
public partial class Compression(State from, State to) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to);
    [Constraint] Constraint Balance => Out == In;

    [Equipment] public Machine Small => field ??= new(this, capacity: 4, price: 100);
    [Equipment] public Machine Large => field ??= new(this, capacity: 20, price: 260);
    [Disjunction] Block[] Choice => [Small, Large];
}

[Equipment]
public partial class Machine(Compression task, double capacity, double price) : Block
{
    [Constraint] Constraint Fits => task.In <= capacity;
    [Cost] Expr Cost => price;
}

[Equipment]
public partial class Vessel(State from, State to, double price) : Block
{
    [Task] public Process React => field ??= new(from, to, yield: 1, fixedCost: 0, unitCost: 1);
    [Disjunction] Block[] Job => [React];
    [Cost] Expr Cost => price;
}

[Equipment]
public partial class Still(State from, State top, State back) : Block
{
    [Inlet] public Flow In { get; } = new(from, max: 100);
    [Outlet] public Flow Top { get; } = new(top);
    [Outlet] public Flow Recycle { get; } = new(back);
    [Constraint] Constraint Balance => Top == 0.75 * In && Recycle == 0.25 * In;

    [Task] public Mode Vacuum { get; } = new(50);
    [Task] public Mode Steam { get; } = new(40);
    [Disjunction] Block[] Choice => [Vacuum, Steam];
}

[Task]
public partial class Mode(double price) : Block
{
    [Cost] Expr Cost => price;
}

[Equipment]
public partial class Option(double price) : Block
{
    [Cost] Expr Cost => price;
}
