// Make 100 of D with at most one of two reactors. There are two structures; --best 2 ranks them.
//
// Data: the first example of tsyet12/Pgraph (BSD-2-Clause), which gives 58777.8 and 87714.3.
using SuperGen;

namespace Samples;

[Model]
public partial class TwoReactors : Model
{
    [State] public State A { get; } = State.Feed(price: 200);
    [State] public State B { get; } = State.Feed(price: 100);
    [State] public State C { get; } = State.Feed(price: 10);
    [State] public State D { get; } = State.Product(min: 100, max: 100);

    [Task] public Reactor First => field ??= new([(A, 1)], D, yield: 0.7, fixedCost: 2000, unitCost: 400);
    [Task] public Reactor Second => field ??= new([(B, 1), (C, 2)], D, yield: 0.9, fixedCost: 1000, unitCost: 400);

    [Logic] Proposition OnlyOne => !(First && Second);
}

[Task]
public partial class Reactor((State State, double Amount)[] uses, State makes, double yield, double fixedCost, double unitCost) : Block
{
    [Variable] public Var Level { get; } = new();
    [Inlet] public Flow[] In { get; } = [.. uses.Select(use => new Flow(use.State))];
    [Outlet] public Flow Out { get; } = new(makes);

    [Constraint] IEnumerable<Constraint> Uses => uses.Select((use, i) => In[i] == use.Amount * Level);
    [Constraint] Constraint Makes => Out == yield * Level;
    [Cost] Expr Cost => fixedCost + unitCost * Level;
}
