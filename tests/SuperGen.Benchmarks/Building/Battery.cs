namespace SuperGen.Benchmarks.Building;

/// <summary>A battery that trades by the hour at made-up prices, and may not charge and discharge at once.</summary>
[Model]
internal sealed partial class Battery(int hours) : Model
{
    [Variable] Var[] In { get; } = Hourly(hours, max: 5);
    [Variable] Var[] Out { get; } = Hourly(hours, max: 5);
    [Variable] Var[] Held { get; } = Hourly(hours, max: 20);

    [Cost] Expr Trade => Enumerable.Range(0, hours).Sum(hour => (20 + 45 * Math.Sin(hour * Math.PI / 12)) * (In[hour] - Out[hour]));

    private static Var[] Hourly(int hours, double max) => [.. Enumerable.Range(0, hours).Select(_ => new Var(max: max))];

    [Constraint]
    IEnumerable<Constraint> CarryOver()
    {
        for (var hour = 0; hour < hours; hour++)
            yield return Held[(hour + 1) % hours] == 0.995 * Held[hour] + 0.95 * In[hour] - Out[hour] / 0.95;
    }

    [Disjunction]
    IEnumerable<Constraint> OneWay()
    {
        for (var hour = 0; hour < hours; hour++)
            yield return In[hour] <= 0 || Out[hour] <= 0;
    }
}
