using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>Steps of a piecewise function. The answers are read off the points.</summary>
public partial class PiecewiseStepTests
{
    [Theory, InlineData(0), InlineData(4), InlineData(9)]
    public void Every_point_of_a_step_is_on_the_function(double at)
    {
        (double X, double Y)[] points = [(0, 6), (4, 6), (9, 6)];
        points = [.. points.SelectMany(point => point.X == at ? new[] { point, (at, 2), (at, 2), (at, 11), point } : [point])];
        Optimum(2, new Tariff(points, at, at, sign: 1));
        Optimum(-11, new Tariff(points, at, at, sign: -1));
    }

    [Theory, InlineData(0.6, 0.1 * 6), InlineData(0.1 * 6, 0.6), InlineData(0, 0.1 + 0.2 - 0.3), InlineData(6e8, 6e8 + 2e-7)]
    public void Two_x_that_differ_by_rounding_make_a_step(double first, double second)
    {
        var reach = Math.Max(1, first);
        Optimum(3, new Tariff([(first - reach, 5), (first, 9), (second, 3), (first + reach, 12)], first - reach, first + reach, sign: 1));
    }

    [Fact]
    public void Small_units_make_no_step() => Optimum(6, new Tariff([(0, 0), (1e-9, 4), (3e-9, 8)], 2e-9, 2e-9, sign: 1));

    [Fact]
    public void A_line_too_steep_for_a_solver_names_its_point()
    {
        var fault = Assert.Throws<ArgumentException>(() => new Piecewise(new Var(), [(0, 0), (1, 1), (1 + 1e-10, 1e6), (2, 1e6)]));
        Assert.StartsWith("Point 2 is (1.0000000001, 1000000). The line to it is too steep.", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Breakpoints_that_leave_no_range_keep_their_unit_off()
    {
        var model = new Depot(least: 8, most: 5);
        Optimum(30, model, best => Assert.False(best[model.Own]));
        Assert.Contains(model.Build().Warnings, warning => warning.Id == "SG0107");
    }

    [Model]
    sealed partial class Depot(double least, double most) : Model
    {
        [Task] public Shed Own { get; } = new(least, most);
        [Variable] Var Rented { get; } = new();

        [Constraint] Constraint Room => Own.Size + Rented >= 3;
        [Cost] Expr Rent => 10 * Rented;
    }

    [Task]
    sealed partial class Shed(double least, double most) : Block
    {
        [Variable] public Var Size { get; } = new();
        [Block] Piecewise Price => field ??= new(Size, Math.Sqrt, [least, (least + most) / 2, most]);

        [Cost] Expr Cost => Price.Value;
    }

    [Model]
    sealed partial class Tariff((double X, double Y)[] points, double least, double most, double sign) : Model
    {
        [Variable] Var Amount { get; } = new(least, most);
        [Block] Piecewise Price => field ??= new(Amount, points);

        [Minimize] Expr Objective => sign * Price.Value;
    }
}
