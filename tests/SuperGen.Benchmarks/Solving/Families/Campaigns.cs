namespace SuperGen.Benchmarks.Solving;

/// <summary>Grades that share one line, week by week. A run costs a changeover, and what is made early needs a tank.</summary>
[Model]
internal sealed partial class Campaigns(Grade[] grades, double lineCapacity) : Model
{
    [Block] GradePlan[] Plans { get; } = [.. grades.Select(grade => new GradePlan(grade))];

    [Constraint]
    IEnumerable<Constraint> Line => Enumerable.Range(0, grades[0].Orders.Length).Select(week =>
        Plans.Sum(plan => plan.Runs[week].Made + plan.Grade.LostInChangeover * plan.Runs[week].Binary) <= lineCapacity);

    public static Campaigns Make(int weeks, Draw draw)
    {
        var grades = Draw.Many(6, _ => new Grade(
            Orders: Draw.Many(weeks, week => week > 0 && draw.Chance(0.85) ? draw.Between(20, 100) : 0),
            Changeover: draw.Between(200, 700),
            LostInChangeover: draw.Between(10, 30),
            Holding: draw.Between(0.6, 2),
            TankPrice: draw.Near(60 * weeks)));
        return new(grades, lineCapacity: 520);
    }
}

internal sealed record Grade(double[] Orders, double Changeover, double LostInChangeover, double Holding, double TankPrice);

[Block]
internal sealed partial class GradePlan(Grade grade) : Block
{
    public Grade Grade => grade;

    [State] State[] Weeks { get; } = [.. grade.Orders.Select(order => State.Product(min: order, max: order))];
    [Task] public Campaign[] Runs => field ??= [.. Weeks.Select(week => new Campaign(week, grade.Changeover))];
    [Task(Permanent = true)]
    Transfer[] Stock =>
        field ??= [.. Weeks.Zip(Weeks.Skip(1), (now, next) => new Transfer(now, next, grade.Holding))];
    [Equipment] Installed Tank { get; } = new(grade.TankPrice, largest: 500);

    [Constraint] IEnumerable<Constraint> Fits => Stock.Select(stock => stock.In <= Tank.Size);
}

[Task]
internal sealed partial class Campaign(State week, double changeover) : Block
{
    [Outlet] public Flow Made { get; } = new(week);

    [Cost] Expr Cost => changeover;
}
