// Choose among eight processes, five of them with exponential yields. The best four designs cost 68.0097, 73.2780,
// 76.4194 and 77.1043; --best 4 ranks them.
//
// Data: Duran's thesis (1984) and Turkay and Grossmann (1996), as Pyomo's example eight_process has them. Its streams
// that only join or divide are the states here, and a negative price or cost is a credit.
using SuperGen;
using static SuperGen.Expr;

namespace Samples;

[Model]
public partial class EightProcesses : Model
{
    [State] public State Raw { get; } = State.Feed(price: 1);
    [State] public State Base { get; } = State.Product();
    [State] public State Additive { get; } = State.Feed(price: -35, max: 3);
    [State] public State Blend { get; } = new();
    [State] public State Solvent { get; } = State.Product();
    [State] public State Specialty { get; } = State.Product(price: 65);

    [Task] public ExponentialProcess Unit1 => field ??= new(Raw, Base, gain: 1, fixedCost: 5, credit: 10, mostOut: 2);
    [Task] public ExponentialProcess Unit2 => field ??= new(Raw, Base, gain: 1.2, fixedCost: 8, credit: 15, mostOut: 2);
    [Task] public Converter Unit3 => field ??= new(Base, Additive, feedPerProduct: 1.5, fixedCost: 6, credit: 40);
    [Task] public Blender Unit4 => field ??= new(Base, Solvent, Blend);
    [Task] public Converter Unit5 => field ??= new(Base, Additive, feedPerProduct: 2, fixedCost: 6, credit: 0);
    [Task] public ExponentialProcess Unit6 => field ??= new(Blend, Solvent, gain: 1.5, fixedCost: 7, credit: 60, feedCost: 25, mostIn: 2);
    [Task] public ExponentialProcess Unit7 => field ??= new(Blend, Solvent, gain: 1, fixedCost: 4, credit: 80, feedCost: 35, mostIn: 2);
    [Task] public SpecialtyReactor Unit8 => field ??= new(Base, Additive, Specialty);

    [Logic] Proposition OneFirstStep => Unit1 ^ Unit2;
    [Logic] Proposition BlendOrConvert => !(Unit4 && Unit5);
    [Logic] Proposition OneUseOfBlend => !(Unit6 && Unit7) && Unit4.Iff(Unit6 || Unit7);
    [Logic] Proposition AdditiveIsUsed => Unit3.Implies(Unit8);
    [Cost] Expr Overhead => 122;
}

[Task]
public partial class ExponentialProcess(
    State from, State to, double gain, double fixedCost, double credit, double feedCost = 0, double mostIn = 10, double mostOut = 10) : Block
{
    [Inlet] public Flow In { get; } = new(from, max: mostIn);
    [Outlet] public Flow Out { get; } = new(to, max: mostOut);

    [Constraint, Nonlinear] Constraint Yield => Exp(Out / gain) == 1 + In;
    [Cost] Expr Cost => fixedCost + feedCost * In - credit * Out;
}

[Task]
public partial class Converter(State from, State to, double feedPerProduct, double fixedCost, double credit) : Block
{
    [Inlet] public Flow In { get; } = new(from);
    [Outlet] public Flow Out { get; } = new(to, max: 2);

    [Constraint] Constraint Yield => In == feedPerProduct * Out;
    [Cost] Expr Cost => fixedCost - credit * Out;
}

[Task]
public partial class Blender(State main, State solvent, State to) : Block
{
    [Inlet] public Flow Main { get; } = new(main);
    [Inlet] public Flow Solvent { get; } = new(solvent, max: 1);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Recipe => 2 * Solvent <= Main && Main <= 5 * Solvent;
    [Constraint] Constraint Yield => Out == 1.25 * (Main + Solvent);
    [Cost] Expr Cost => 10 + 15 * Solvent;
}

[Task]
public partial class SpecialtyReactor(State main, State additive, State to) : Block
{
    [Inlet] public Flow Main { get; } = new(main, max: 1);
    [Inlet] public Flow Additive { get; } = new(additive, max: 2);
    [Outlet] public Flow Out { get; } = new(to);

    [Constraint] Constraint Recipe => 0.4 * Additive <= Main && Main <= 0.8 * Additive;
    [Constraint, Nonlinear] Constraint Yield => Exp(Out) == 1 + Main + Additive;
    [Cost] Expr Cost => 5 + 15 * Main + 80 * Additive;
}
