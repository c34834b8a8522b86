namespace SuperGen.Distillation.Models;

/// <summary>A way for heat to flow. While it is on, its hot side is hotter than its cold side by the approach.</summary>
[Task]
internal abstract partial class Match(double maxHeat) : Block
{
    [Variable] public Var Heat { get; } = new(max: maxHeat);
}

/// <summary>QX: one column's condenser heats another's reboiler.</summary>
[Task]
internal sealed partial class Exchange(IHeatedColumn giver, IHeatedColumn taker, double approach, double maxHeat) : Match(maxHeat)
{
    public IHeatedColumn Giver => giver;
    public IHeatedColumn Taker => taker;

    public override string? Name => $"{giver.Name} to {taker.Name}";

    [Constraint] Constraint Approach => giver.CondenserTemperature >= taker.ReboilerTemperature + approach;
}

/// <summary>QW: a cold utility cools a condenser.</summary>
[Task]
internal sealed partial class Cooling(IHeatedColumn column, Utility utility, double approach, double maxHeat) : Match(maxHeat)
{
    public IHeatedColumn Column => column;
    public Utility Utility => utility;
    public double Temperature => TemperatureRange.TemperatureOf(utility);

    public override string? Name => $"{column.Name} to {utility.Name}";

    [Constraint] Constraint Approach => column.CondenserTemperature >= Temperature + approach;
    [Cost] Expr Cost => utility.Price * Heat;
}

/// <summary>QS: a hot utility heats a reboiler.</summary>
[Task]
internal sealed partial class Heating(IHeatedColumn column, Utility utility, double approach, double maxHeat) : Match(maxHeat)
{
    public IHeatedColumn Column => column;
    public Utility Utility => utility;
    public double Temperature => TemperatureRange.TemperatureOf(utility);

    public override string? Name => $"{utility.Name} to {column.Name}";

    [Constraint] Constraint Approach => column.ReboilerTemperature <= Temperature - approach;
    [Cost] Expr Cost => utility.Price * Heat;
}
