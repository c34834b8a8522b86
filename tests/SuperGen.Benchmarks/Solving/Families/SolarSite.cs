namespace SuperGen.Benchmarks.Solving;

/// <summary>Whether to buy panels and a battery for a site, hour by hour. It has two binaries, and all its work is in the LP.</summary>
[Model]
internal sealed partial class SolarSite(Hour[] hours) : Model
{
    [State] State[] Power { get; } = [.. hours.Select(hour => State.Product(min: hour.Load))];
    [State] State[] Grid { get; } = [.. hours.Select(hour => State.Feed(hour.Price * 8760 / hours.Length, max: 30))];

    [Task(Permanent = true)] Transfer[] Imports => field ??= [.. Grid.Zip(Power, (grid, power) => new Transfer(grid, power))];
    [Equipment] Panels Panels => field ??= new(Power, hours);
    [Equipment] Battery Battery => field ??= new(Power);

    public static SolarSite Make(int hours, Draw draw) => new(Draw.Many(hours, hour =>
    {
        var (noon, summer) = (-Math.Cos(2 * Math.PI * hour / 24), -Math.Cos(2 * Math.PI * hour / hours));
        return new Hour(draw.Near(10), draw.Near(100 - 35 * noon), Math.Max(0, noon + 0.3 * summer) * draw.Between(0.2, 0.8));
    }));
}

internal sealed record Hour(double Load, double Price, double Sun);

[Equipment]
internal sealed partial class Panels(State[] power, Hour[] hours) : Block
{
    [Variable] Var Peak { get; } = new(max: 80);
    [Outlet] Flow[] Out { get; } = [.. power.Select(hour => new Flow(hour))];

    [Constraint] IEnumerable<Constraint> Sunshine => hours.Select((hour, index) => Out[index] == hour.Sun * Peak);
    [Cost] Expr Cost => 90_000 + 55_000 * Peak;
}

[Equipment]
internal sealed partial class Battery(State[] power) : Block
{
    [Variable] Var Size { get; } = new(max: 400);
    [Variable] Var[] Level { get; } = [.. power.Select(_ => new Var())];
    [Inlet] Flow[] Charge { get; } = [.. power.Select(hour => new Flow(hour))];
    [Outlet] Flow[] Discharge { get; } = [.. power.Select(hour => new Flow(hour))];

    [Constraint]
    IEnumerable<Constraint> Balance =>
        Level.Select((level, hour) => Level[(hour + 1) % Level.Length] == level + 0.9 * Charge[hour] - Discharge[hour]);

    [Constraint]
    IEnumerable<Constraint> Fits => Level.Select((level, hour) => level <= Size && Charge[hour] <= Size / 4 && Discharge[hour] <= Size / 4);

    [Cost] Expr Cost => 150_000 + 18_000 * Size;
}
