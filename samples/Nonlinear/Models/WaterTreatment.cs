// Five waste streams must lose enough of four contaminants to be discharged. Any stream, and the effluent of any unit, can
// be divided among the units and the outfall. Water is in t/h, concentrations are in ppm, and so contaminants are in g/h.
//
// Data: Ruiz and Grossmann, minlp.org problem 24 (2009), as GDPlib's water_network (BSD-3-Clause), which gives 348,340.
using SuperGen;
using static SuperGen.Expr;

namespace Samples;

[Model]
public partial class WaterTreatment : Model
{
    public static readonly string[] Contaminants = ["A", "B", "C", "D"];

    static readonly string[] Components = ["Water", .. Contaminants];

    public static Waste[] Streams { get; } =
    [
        new(Water: 10, Ppm: [1, 1, 1, 1]),
        new(15, [4.0 / 3, 0, 0, 2.0 / 3]),
        new(5, [2, 2, 0, 4]),
        new(20, [1.5, 0.5, 0.5, 0]),
        new(10, [2, 2, 0, 0]),
    ];

    public static Technology[] Technologies { get; } =
    [
        new("T1", Removal: [0.95, 0.95, 0.6, 0], LeastFlow: 5, Price: 1500),
        new("T2", [0.08, 0.8, 0.6, 0], 3, 1000),
        new("T3", [0, 0.6, 0.95, 0.95], 4, 4000),
        new("T4", [0, 0.6, 0.8, 0.85], 3, 3000),
        new("T5", [0, 0.6, 0.85, 0.8], 1, 3000),
    ];

    [State] public Mixture[] Wastes { get; } = [.. Streams.Select(Feed)];
    [State, Nonlinear] public Mixture[] Effluents { get; } = [.. Technologies.Select(_ => new Mixture(Components))];
    [State] public Mixture River { get; } = Mixture.Product(Components);

    [Task]
    public Treatment[] Units => field ??= [..
        Technologies.Zip(Effluents, (technology, effluent) =>
            new Treatment(technology, [.. Wastes, .. Effluents], effluent) { Name = technology.Name })];

    [Task] public Junction Outfall => field ??= new([.. Wastes, .. Effluents], River);

    [Constraint] IEnumerable<Constraint> Permit => Contaminants.Select(c => River.DeliveryOf(c) <= 30);

    static Mixture Feed(Waste waste)
    {
        double[] amounts = [waste.Water, .. waste.Ppm.Select(ppm => ppm * waste.Water)];
        return Mixture.Feed(Components.Zip(amounts), min: amounts.Sum(), max: amounts.Sum());
    }
}

public record Waste(double Water, double[] Ppm);

public record Technology(string Name, double[] Removal, double LeastFlow, double Price);

[Task]
public partial class Treatment(Technology technology, Mixture[] sources, Mixture effluent) : Block
{
    [Inlet] public MixtureFlow[] In { get; } = [.. sources.Select(source => new MixtureFlow(source))];
    [Outlet] public MixtureFlow Out { get; } = new(effluent);
    [Variable(Measure = "t/h", IsSize = true)] public Var Throughput { get; } = new(min: technology.LeastFlow, max: 60);

    [Constraint] Constraint Water => Throughput == Taken("Water") && Out["Water"] == Throughput;

    [Constraint]
    IEnumerable<Constraint> Removal => WaterTreatment.Contaminants.Select((c, i) => Out[c] == (1 - technology.Removal[i]) * Taken(c));

    [Constraint] IEnumerable<Constraint> Tolerance => WaterTreatment.Contaminants.Select(c => Taken(c) <= 4 * Throughput);

    [Cost] Expr Running => 8000 * Throughput;
    [Cost(Capital = true), Nonlinear] Expr Capital => technology.Price * Pow(Throughput, 0.7);

    Expr Taken(string component) => In.Sum(stream => stream[component]);
}
