namespace SuperGen.Benchmarks.Solving;

/// <summary>Layers of materials. Each unit makes one from two of the layer before, has a fixed charge, and a loose capacity.</summary>
[Model]
internal sealed partial class LayeredNetwork(State[] materials, Converter[] units) : Model
{
    private const int Layers = 5;
    private const int MakersOfEach = 4;

    [State] State[] Materials => materials;
    [Task] Converter[] Units => units;

    public static LayeredNetwork Make(int units, Draw draw)
    {
        var width = Math.Max(2, units / Layers / MakersOfEach);
        var layers = Draw.Many(Layers + 1, layer => Draw.Many(width, _ => layer switch
        {
            0 => State.Feed(price: draw.Between(1, 5)),
            Layers => State.Product(min: draw.Between(10, 50)),
            _ => new State(),
        }));
        return new([.. layers.SelectMany(layer => layer)], Draw.Many(units, unit =>
        {
            var layer = unit % Layers;
            (State, double)[] inputs = [.. draw.Some(layers[layer], 2).Select(input => (input, draw.Between(0.4, 0.8)))];
            return new Converter(inputs, layers[layer + 1][unit / Layers % width], draw.Between(100, 500), draw.Between(0.5, 2));
        }));
    }
}

[Task]
internal sealed partial class Converter((State State, double Need)[] inputs, State output, double charge, double price) : Block
{
    [Inlet] Flow[] In { get; } = [.. inputs.Select(input => new Flow(input.State))];
    [Outlet] Flow Out { get; } = new(output, max: 10_000);

    [Constraint] IEnumerable<Constraint> Recipe => inputs.Select((input, index) => In[index] == input.Need * Out);
    [Cost] Expr Cost => charge + price * Out;
}
