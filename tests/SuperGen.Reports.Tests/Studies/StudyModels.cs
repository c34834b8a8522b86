namespace SuperGen.Reports.Tests.Studies;

/// <summary>Made up. Simple costs 100 + 10 p and Frugal 160 + 4 p, so they cross at a steam price p of 10.</summary>
[Model]
internal sealed partial class Evaporation(double steamPrice, double mostSteam = 100) : Model
{
    [Disjunct] public Evaporator Simple { get; } = new(100, 10, steamPrice);
    [Disjunct] public Evaporator Frugal { get; } = new(160, 4, steamPrice);

    [Disjunction] private Block[] Choice => [Simple, Frugal];
    [Constraint] private Constraint Boiler => Simple.Steam + Frugal.Steam <= mostSteam;
}

[Disjunct]
internal sealed partial class Evaporator(double price, double steam, double steamPrice) : Block
{
    [Variable] public Var Steam { get; } = new(max: steam);

    [Constraint] private Constraint Needs => Steam == steam;
    [Cost] private Expr Cost => price + steamPrice * Steam;
}

/// <summary>Any of some measures may be bought, and each saves steam.</summary>
[Model]
internal sealed partial class Savings((int Cost, int Saves)[] measures) : Model
{
    [Variable] public BoolVar[] Bought { get; } = [.. measures.Select(_ => new BoolVar())];

    public Expr Steam => 100 - Expr.Sum(measures.Select((measure, index) => measure.Saves * Bought[index].Binary));

    [Cost] private Expr Cost => Expr.Sum(measures.Select((measure, index) => measure.Cost * Bought[index].Binary));
}

/// <summary>A demand of 10 is met by any blend of steam at 1 and power at 3.</summary>
[Model]
internal sealed partial class Blend(double mostPower = 10) : Model
{
    [Variable] public Var Steam { get; } = new(max: 10);
    [Variable] public Var Power { get; } = new(max: mostPower);
    [Variable] public Var Spare { get; } = new();

    [Constraint] private Constraint Demand => Steam + Power == 10;
    [Cost] private Expr Cost => Steam + 3 * Power;
}

/// <summary>A state that nothing touches is worth a warning.</summary>
[Model]
internal sealed partial class Tanks(int count) : Model
{
    [State] public State[] Unused { get; } = Make(count);

    private static State[] Make(int count) => [.. Enumerable.Range(0, count).Select(_ => new State())];
}

/// <summary>Two processes that trade cash for steam, and one that cannot.</summary>
[Model]
internal sealed partial class Processes : Model
{
    [Variable] public Var Steam { get; } = new(max: 1000);
    [Variable] public Var Cash { get; } = new(max: 5000);

    [Disjunction]
    private Constraint Ways =>
        (Steam >= 800 && Cash + Steam >= 2000) || (Steam >= 500 && Steam <= 700 && Cash + 2 * Steam >= 2500) || (Steam == 100 && Cash >= 3000);
}
