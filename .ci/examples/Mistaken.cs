using SuperGen;

// This is valid C#, so only the analyzer can see that nothing supplies the state.
[Model]
public partial class Mistaken : Model
{
    [State] public State Unsupplied { get; } = new();
    [State] public State Sold { get; } = State.Product(price: 1, max: 1);

    [Task] public Process Only => field ??= new(Unsupplied, Sold, yield: 1, fixedCost: 1, unitCost: 1);
}
