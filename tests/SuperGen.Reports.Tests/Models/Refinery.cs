namespace SuperGen.Reports.Tests.Models;

/// <summary>Steps in a row, with no marks, inside one block. Each unit takes a solvent and leaves tar.</summary>
[Model]
public partial class Refinery(int steps, int unitsInAStep) : Model
{
    [Block] public Train Train { get; } = new(steps, unitsInAStep);
}

[Block]
public partial class Train(int steps, int unitsInAStep) : Block
{
    [State]
    public State[] Cuts { get; } =
        [State.Feed(price: 1), .. Enumerable.Range(1, steps - 1).Select(_ => new State()), State.Product(min: 10, max: 10)];

    [State] public State Solvent { get; } = State.Feed(price: 1);
    [State] public State Tar { get; } = State.Product(price: -1);

    [Task]
    public Treater[] Units => field ??=
    [
        .. from step in Enumerable.Range(0, steps)
           from unit in Enumerable.Range(0, unitsInAStep)
           select new Treater(this, step, price: 1 + unit) { Name = FormattableString.Invariant($"East_Unit {step + 1}-{unit + 1}") },
    ];
}

[Task]
public partial class Treater(Train train, int step, double price) : Block
{
    [Inlet] public Flow In { get; } = new(train.Cuts[step], max: 10);
    [Inlet] public Flow Solvent { get; } = new(train.Solvent);
    [Outlet] public Flow Out { get; } = new(train.Cuts[step + 1]);
    [Outlet] public Flow Tar { get; } = new(train.Tar);
    [Constraint] Constraint Balance => Out == In && Solvent == 0.2 * In && Tar == Solvent;
    [Cost] Expr Cost => price;
}
