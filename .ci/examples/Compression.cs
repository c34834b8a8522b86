using SuperGen;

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
