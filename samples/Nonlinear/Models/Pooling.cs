// Two crudes can reach the blends only through one pool, so both blends get them in the same ratio. A third goes straight.
//
// Data: Haverly's three cases, as the instances ex5_2_2_case1 to 3 of MINLPLib, which gives -400, -600 and -750. Each of
// those sends the whole pool to one blend. The prices of WorthSplitting are made up, so that the best design shares it.
using SuperGen;

namespace Samples;

[Model]
public partial class Pooling(
    double sourDemand = 100, double sweetCrudePrice = 16, double mediumCrudePrice = 10, double sourBlendPrice = 9) : Model
{
    static readonly string[] Components = ["Sulphur", "Oil"];

    [State] public Mixture SourCrude { get; } = Crude(sulphur: 0.03, price: 6);
    [State] public Mixture SweetCrude { get; } = Crude(sulphur: 0.01, sweetCrudePrice);
    [State] public Mixture MediumCrude { get; } = Crude(sulphur: 0.02, mediumCrudePrice);
    [State, Nonlinear] public Mixture Pool { get; } = new(Components);
    [State] public Mixture SourBlend { get; } = Mixture.Product(Components, sourBlendPrice, max: sourDemand);
    [State] public Mixture SweetBlend { get; } = Mixture.Product(Components, price: 15, max: 200);

    [Task] public Junction FillPool => field ??= new([SourCrude, SweetCrude], Pool);
    [Task] public Junction BlendSour => field ??= new([Pool, MediumCrude], SourBlend);
    [Task] public Junction BlendSweet => field ??= new([Pool, MediumCrude], SweetBlend);

    [Constraint] Constraint SourLimit => SourBlend.DeliveryOf("Sulphur") <= 0.025 * SourBlend.Delivery;
    [Constraint] Constraint SweetLimit => SweetBlend.DeliveryOf("Sulphur") <= 0.015 * SweetBlend.Delivery;

    public static Pooling WorthSplitting() => new(sweetCrudePrice: 13, mediumCrudePrice: 14, sourBlendPrice: 13);

    static Mixture Crude(double sulphur, double price) => Mixture.Feed([("Sulphur", sulphur), ("Oil", 1 - sulphur)], price, max: 1000);
}

/// <summary>Joins streams, and changes nothing.</summary>
[Task(Permanent = true)]
public partial class Junction(IEnumerable<Mixture> from, Mixture to) : Block
{
    [Inlet] public MixtureFlow[] In { get; } = [.. from.Select(source => new MixtureFlow(source))];
    [Outlet] public MixtureFlow Out { get; } = new(to);

    [Constraint] IEnumerable<Constraint> Balances => to.Components.Select(c => Out[c] == In.Sum(stream => stream[c]));
}
