// Make C from B, which is bought, or made from A by two processes whose yields fall as they grow.
//
// Data: Kocis and Grossmann's problem, as the instance gkocis of MINLPLib, which gives a cost of -1.923098738.
using SuperGen;
using static SuperGen.Expr;

namespace Samples;

[Model]
public partial class ThreeProcesses : Model
{
    [State] public State A { get; } = State.Feed(price: 1.8);
    [State] public State B { get; } = State.Feed(price: 7);
    [State] public State C { get; } = State.Product(price: 11, max: 1);

    [Task] public Finishing First => field ??= new(B, C, yield: 0.9, fixedCost: 3.5);
    [Task] public SaturatingProcess Second => field ??= new(A, B, gain: 1, fixedCost: 1, unitCost: 1);
    [Task] public SaturatingProcess Third => field ??= new(A, B, gain: 1.2, fixedCost: 1.5, unitCost: 1.2);
}

[Task]
public partial class Finishing(State from, State to, double yield, double fixedCost) : Block
{
    [Inlet] public Flow In { get; } = new(from, max: 5);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Yield => Out == yield * In;
    [Cost] Expr Cost => fixedCost;
}

/// <summary>Each further unit of feed gives less than the last. A negative unit cost is a credit.</summary>
[Task]
public partial class SaturatingProcess(
    State from, State to, double gain, double fixedCost, double unitCost, double mostIn = 5, double mostOut = 5) : Block
{
    [Inlet] public Flow In { get; } = new(from, max: mostIn);
    [Outlet] public Flow Out { get; } = new(to, max: mostOut);

    [Constraint, Nonlinear] Constraint Yield => Out == gain * Log(1 + In);
    [Cost] Expr Cost => fixedCost + unitCost * Out;
}
