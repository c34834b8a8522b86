namespace SuperGen.Tests.Units;

[Model]
internal sealed partial class SpecPlant(PlantSpec spec) : Model
{
    [State]
    public State[] Materials { get; } = Array.ConvertAll(spec.Materials, material => material.Kind switch
    {
        StateKind.Feed => State.Feed(material.Price, material.Min, material.Max),
        StateKind.Product => State.Product(material.Price, material.Min, material.Max),
        _ => new State(),
    });

    [Task] public SpecUnit[] Units => field ??= Array.ConvertAll(spec.Units, unit => new SpecUnit(unit, Materials));

    [Outlet]
    private Dictionary<int, Flow> Unmet => field ??= spec.Materials.Index()
        .Where(material => material.Item.Shortage > 0)
        .ToDictionary(material => material.Index, material => new Flow(Materials[material.Index]));

    [Cost] private Expr Penalty => Unmet.Sum(unmet => spec.Materials[unmet.Key].Shortage * unmet.Value);
}

[Task]
internal sealed partial class SpecUnit(UnitSpec spec, State[] materials) : Block
{
    [Inlet] public Flow In { get; } = new(materials[spec.From], spec.Min, spec.Max);

    [Outlet] private Flow[] Out { get; } = Array.ConvertAll(spec.Makes, made => new Flow(materials[made.To]));

    [Constraint] private IEnumerable<Constraint> Yields => spec.Makes.Select((made, index) => Out[index] == made.Yield * In);

    [Cost] private Expr Cost => spec.FixedCost + spec.UnitCost * In;
}
