// A heat exchanger network in stages. In each stage every hot stream may heat every cold one; steam and cooling water do
// the rest. An exchanger's area is its duty over a mean temperature difference, by Chen's approximation.
//
// Data: Yee and Grossmann's model, as the instance synheat of MINLPLib. That gives 154,997.33 with 0.33333 for the
// exponent 1/3, which is exact here and gives 154,995.5.
using SuperGen;
using static SuperGen.Expr;

namespace Samples;

[Model]
public partial class Synheat : Model
{
    public const int Stages = 2;

    [Block]
    public HeatCarrier[] Hot { get; } = [new(supply: 650, target: 370, flow: 10) { Name = "H1" }, new(590, 370, 20) { Name = "H2" }];

    [Block]
    public HeatCarrier[] Cold { get; } = [new(supply: 410, target: 650, flow: 15) { Name = "C1" }, new(350, 500, 13) { Name = "C2" }];

    [Equipment]
    public Dictionary<(HeatCarrier Hot, HeatCarrier Cold, int Stage), Exchanger> Matches => field ??= (
        from hot in Hot
        from cold in Cold
        from stage in Enumerable.Range(0, Stages)
        select (hot, cold, stage)).ToDictionary(key => key, key => Match(key.hot, key.cold, key.stage));

    // Cooling water runs from 300 to 320, and steam condenses at 680.
    [Equipment]
    public Exchanger[] Coolers => field ??= [.. Hot.Select(hot =>
        new Exchanger(hot.At[Stages] - 320, hot.Target - 300, resistance: 2, utilityPrice: 15) { Name = hot.Name })];

    [Equipment]
    public Exchanger[] Heaters => field ??= [.. Cold.Select(cold =>
        new Exchanger(680 - cold.At[0], 680 - cold.Target, resistance: 1.2, utilityPrice: 80) { Name = cold.Name })];

    [Constraint]
    IEnumerable<Constraint> HotStages =>
        from hot in Hot
        from stage in Enumerable.Range(0, Stages)
        select hot.HeatIn(stage) == Cold.Sum(cold => Matches[(hot, cold, stage)].Duty);

    [Constraint]
    IEnumerable<Constraint> ColdStages =>
        from cold in Cold
        from stage in Enumerable.Range(0, Stages)
        select cold.HeatIn(stage) == Hot.Sum(hot => Matches[(hot, cold, stage)].Duty);

    [Constraint] IEnumerable<Constraint> Cooling => Hot.Select((hot, i) => Coolers[i].Duty == hot.Flow * (hot.At[Stages] - hot.Target));
    [Constraint] IEnumerable<Constraint> Heating => Cold.Select((cold, j) => Heaters[j].Duty == cold.Flow * (cold.Target - cold.At[0]));

    static Exchanger Match(HeatCarrier hot, HeatCarrier cold, int stage) =>
        new(hot.At[stage] - cold.At[stage], hot.At[stage + 1] - cold.At[stage + 1], resistance: 2)
        {
            Name = $"{hot}-{cold} in stage {stage + 1}",
        };
}

/// <summary>A stream's temperatures where the stages meet, from the hot end of the network to the cold end.</summary>
[Block]
public partial class HeatCarrier(double supply, double target, double flow) : Block
{
    public double Supply => supply;
    public double Target => target;
    public double Flow => flow;

    [Variable(Measure = "K")]
    public Var[] At => field ??=
        [.. Enumerable.Range(0, Synheat.Stages + 1).Select(_ => new Var(Math.Min(supply, target), Math.Max(supply, target)))];

    [Constraint] Constraint Enters => At[supply > target ? 0 : Synheat.Stages] == supply;

    public Expr HeatIn(int stage) => flow * (At[stage] - At[stage + 1]);
}

[Equipment]
public partial class Exchanger(Expr oneEnd, Expr otherEnd, double resistance, double utilityPrice = 0) : Block
{
    [Variable(Measure = "kW")] public Var Duty { get; } = new();
    [Variable(Measure = "m2", IsSize = true)] public Var Area { get; } = new();

    [Constraint] Constraint Approach => oneEnd >= 10 && otherEnd >= 10;
    [Constraint, Nonlinear] Constraint Transfer => Area == resistance * Duty / Pow(oneEnd * otherEnd * (oneEnd + otherEnd) / 2, 1.0 / 3);

    [Cost(Capital = true)] Expr Capital => 5500 + 150 * Area;
    [Cost] Expr Utility => utilityPrice * Duty;
}
