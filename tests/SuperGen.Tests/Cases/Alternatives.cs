namespace SuperGen.Tests.Cases;

/// <summary>An alternative with a name, for cases that price it or speak of it in logic.</summary>
[Disjunct]
internal sealed partial class Option(params Constraint[] rows) : Block
{
    [Constraint] Constraint[] Rows => rows;
}

/// <summary>An alternative with a choice of its own.</summary>
[Disjunct]
internal sealed partial class Fork(Constraint[] rows, params Block[] options) : Block
{
    [Constraint] Constraint[] Rows => rows;
    [Disjunction] public Block[] Options => options;
}

/// <summary>Takes from one state and gives the same amount to another.</summary>
[Task]
internal sealed partial class Transfer(State from, State to, double fixedCost = 0, double unitCost = 0, double min = 0, double max = double.PositiveInfinity) : Block
{
    [Inlet] public Flow In { get; } = new(from, min, max);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Balance => Out == In;
    [Cost] Expr Cost => fixedCost + unitCost * In;
}
