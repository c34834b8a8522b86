namespace SuperGen.Tests.Models;

/// <summary>A model that a test fills in line by line, for tests that are about the runtime and not about classes.</summary>
[Model]
internal sealed partial class Sketch : Model
{
    [Variable] public OrderedDictionary<string, Var> X { get; } = [];

    [Variable] public OrderedDictionary<string, BoolVar> B { get; } = [];

    [Task] public List<Unit> Units { get; } = [];

    [Constraint] public List<Constraint> Rows { get; } = [];

    [Logic] public List<Proposition> Clauses { get; } = [];

    [Minimize] public Expr Objective { get; set; } = 0;

    public Var Var(string name, double min = 0, double max = double.PositiveInfinity) => X[name] = new(min, max);

    public Var Integer(string name, double min = 0, double max = double.PositiveInfinity) => X[name] = SuperGen.Var.Integer(min, max);

    public BoolVar Bool(string name) => B[name] = new();

    public Unit Unit(string name, double fixedCost, double unitCost, double max = double.PositiveInfinity)
    {
        Units.Add(new(fixedCost, unitCost, max) { Name = name });
        return Units[^1];
    }
}

[Task]
internal sealed partial class Unit(double fixedCost, double unitCost, double max) : Block
{
    [Variable] public Var Level { get; } = new(max: max);

    [Cost] private Expr Cost => fixedCost + unitCost * Level;
}
