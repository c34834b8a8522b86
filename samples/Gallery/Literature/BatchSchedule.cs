// A batch plant in discrete time: a state for each material and hour, and a task for each batch that could start.
using SuperGen;

namespace Samples;

[Model]
public partial class BatchSchedule(Material[] materials, Recipe[] recipes, int horizon) : Model
{
    [State]
    public Dictionary<(string Material, int Hour), State> Stock { get; } = (
        from material in materials
        from hour in Enumerable.Range(0, horizon + 1)
        select ((material.Name, hour),
            hour == 0 ? State.Feed(min: material.Initial, max: material.Initial)
            : hour == horizon ? State.Product(max: material.Capacity)
            : new State())).ToDictionary();

    [Task]
    public Storage[] Stores => field ??= [..
        from material in materials
        from hour in Enumerable.Range(0, horizon)
        select new Storage(Stock[(material.Name, hour)], Stock[(material.Name, hour + 1)], material.Capacity) { Name = $"{material.Name},{hour}" }];

    [Task]
    public Batch[] Batches => field ??= [..
        from recipe in recipes
        from vessel in recipe.Vessels
        from start in Enumerable.Range(0, horizon - recipe.Hours + 1)
        select new Batch(this, recipe, vessel, start) { Name = $"{recipe.Name},{vessel.Name},{start}" }];

    [Maximize] Expr FinalValue => materials.Sum(material => material.Price * Stock[(material.Name, horizon)].Delivery);
}

[Task]
public partial class Batch(BatchSchedule plant, Recipe recipe, Vessel vessel, int start) : Block
{
    [Variable] public Var Size { get; } = new(max: vessel.Capacity);
    [Inlet] public Flow[] In { get; } = [.. recipe.Uses.Select(part => new Flow(plant.Stock[(part.Material, start)]))];
    [Outlet] public Flow[] Out { get; } = [.. recipe.Makes.Select(part => new Flow(plant.Stock[(part.Material, start + part.Delay)]))];

    [Constraint] IEnumerable<Constraint> Uses => recipe.Uses.Select((part, i) => In[i] == part.Share * Size);
    [Constraint] IEnumerable<Constraint> Makes => recipe.Makes.Select((part, i) => Out[i] == part.Share * Size);
    [Cost] Expr Setup => recipe.SetupCost;

    // A vessel runs one batch at a time.
    [Shared] IEnumerable<(string, int)> Occupies => Enumerable.Range(start, recipe.Hours).Select(hour => (vessel.Name, hour));
}

[Task(Permanent = true)]
public partial class Storage(State now, State next, double capacity) : Block
{
    [Inlet] public Flow In { get; } = new(now, max: capacity);
    [Outlet] public Flow Out { get; } = new(next);

    [Constraint] Constraint Keeps => Out == In;
}

public record Material(string Name, double Capacity, double Initial = 0, double Price = 0);

public record Vessel(string Name, double Capacity);

public record Recipe(
    string Name, Vessel[] Vessels, (double Share, string Material)[] Uses, (double Share, string Material, int Delay)[] Makes, double SetupCost = 1)
{
    public int Hours => Makes.Max(part => part.Delay);
}
