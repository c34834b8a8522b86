namespace SuperGen.Benchmarks.Solving;

/// <summary>Which boilers and engines to buy, and which to run in each period. A machine that runs has a minimum load.</summary>
[Model]
internal sealed partial class UtilityPlant(MachineType[] types, Demand[] demands) : Model
{
    [State] State[] Heat { get; } = [.. demands.Select(demand => State.Product(min: demand.Heat, max: demand.Heat))];
    [State] State[] Power { get; } = [.. demands.Select(demand => State.Product(min: demand.Power, max: demand.Power))];
    [State] State[] Grid { get; } = [.. demands.Select(demand => State.Feed(demand.PowerPrice / demands.Length))];

    [Task(Permanent = true)] Transfer[] Imports => field ??= [.. Grid.Zip(Power, (grid, power) => new Transfer(grid, power))];
    [Equipment] Machine[] Machines => field ??= [.. types.Select(type => new Machine(type, Heat, Power))];

    /// <summary>There are two alike of each type.</summary>
    public static UtilityPlant Make(int periods, Draw draw)
    {
        var boilers =
            Draw.Many(2, _ => new MachineType(draw.Between(30, 60), draw.Near(0.25), 0, draw.Near(40), draw.Near(60), draw.Near(3)));
        var engines = Draw.Many(
            2, _ => new MachineType(draw.Between(15, 35), draw.Near(0.55), draw.Near(0.8), draw.Near(75), draw.Near(110), draw.Near(9)));
        return new(
            [.. boilers.Concat(engines).SelectMany(type => new[] { type, type })],
            Draw.Many(periods, _ => new Demand(draw.Between(12, 100), draw.Between(10, 60), draw.Between(50, 140))));
    }
}

internal sealed record Demand(double Heat, double Power, double PowerPrice);

internal sealed record MachineType(
    double Largest, double Turndown, double PowerPerHeat, double FuelPrice, double Charge, double PricePerSize);

[Equipment]
internal sealed partial class Machine(MachineType type, State[] heat, State[] power) : Block
{
    [Variable] public Var Size { get; } = new(min: 0.2 * type.Largest, max: type.Largest);

    [Task]
    Firing[] Runs => field ??= [.. heat.Select((_, period) => new Firing(this, type, heat[period], power[period], 1.0 / heat.Length))];

    [Cost] Expr Capital => type.Charge + type.PricePerSize * Size;
}

[Task]
internal sealed partial class Firing(Machine machine, MachineType type, State heat, State power, double share) : Block
{
    [Outlet] Flow Heat { get; } = new(heat);
    [Outlet] Flow Power { get; } = new(power);

    [Constraint] Constraint Load => Heat >= type.Turndown * machine.Size && Heat <= machine.Size;
    [Constraint] Constraint Generates => Power == type.PowerPerHeat * Heat;

    // Part load is less efficient: some of the fuel goes by the size.
    [Cost] Expr Fuel => share * type.FuelPrice * (0.9 * Heat + 0.1 * machine.Size);
}
