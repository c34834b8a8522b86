// One of two reactors makes an intermediate, of which up to 1 is sold as the product. The third unit only costs money.
//
// Data: Duran and Grossmann, Math. Programming 36 (1986) 307, as the instance synthes1 of MINLPLib, which gives 6.00975909.
using SuperGen;

namespace Samples;

[Model]
public partial class Synthes1 : Model
{
    [State] public State Raw { get; } = State.Feed(price: 10, max: 2);
    [State] public State Intermediate { get; } = State.Product();
    [State] public State Product { get; } = State.Product(price: 7, max: 1);

    [Task] public SaturatingProcess First => field ??= new(Raw, Intermediate, gain: 1, fixedCost: 5, unitCost: -18);
    [Task] public SaturatingProcess Second => field ??= new(Raw, Intermediate, gain: 1.2, fixedCost: 6, unitCost: -16);
    [Task] public Finishing Third => field ??= new(Intermediate, Product, yield: 1, fixedCost: 8);
    [Task(Permanent = true)] public Finishing Dispatch => field ??= new(Intermediate, Product, yield: 1, fixedCost: 0);

    [Logic] Proposition OneReactor => !(First && Second);
    [Cost] Expr Overhead => 10;
}
