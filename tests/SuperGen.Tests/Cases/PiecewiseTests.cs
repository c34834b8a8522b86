using static SuperGen.Tests.Cases.EveryWay;

namespace SuperGen.Tests.Cases;

/// <summary>Curves in straight segments. The answers are worked out by hand.</summary>
public partial class PiecewiseTests
{
    // Neither convex nor concave, so that both minimizing and maximizing would gain from leaving the curve.
    static readonly (double X, double Y)[] Zigzag = [(-2, 4), (0, -6), (4, 10), (10, 7)];

    [Theory, InlineData(-2, 4), InlineData(-1, -1), InlineData(0, -6), InlineData(1, -2), InlineData(4, 10), InlineData(8, 8), InlineData(10, 7)]
    public void The_value_lies_on_the_curve(double x, double y)
    {
        Optimum(y, new Lookup(x, sign: 1));
        Optimum(-y, new Lookup(x, sign: -1));
    }

    [Theory, InlineData(-2.5), InlineData(11)]
    public void An_input_beyond_the_points_is_infeasible(double x) => Status(SolveStatus.Infeasible, new Lookup(x, sign: 1));

    [Model]
    sealed partial class Lookup(double x, double sign) : Model
    {
        [Variable] Var X { get; } = new(min: double.NegativeInfinity);
        [Block] Piecewise Curve => field ??= new(X, Zigzag);

        [Constraint] Constraint At => X == x;
        [Minimize] Expr Objective => sign * Curve.Value;
    }

    // The price is 10 √size at sizes 1, 4 and 16, so 30 at size 10. Buying costs 4 for each unit.
    [Theory, InlineData(10, 30, true), InlineData(16, 40, true), InlineData(20, 56, true), InlineData(4, 16, false), InlineData(0.5, 2, false)]
    public void A_function_is_followed_between_its_breakpoints_and_is_0_while_the_parent_is_off(double demand, double expected, bool built)
    {
        var choice = new MakeOrBuy(demand);
        Optimum(expected, choice, best =>
        {
            Assert.Equal(built, best[choice.Make]);
            Near(expected - 4 * best[choice.Bought], best[choice.Make.Price.Value]);
        });
    }

    [Model]
    sealed partial class MakeOrBuy(double demand) : Model
    {
        [Variable] public Var Bought { get; } = new();
        [Task] public Works Make { get; } = new();

        [Constraint] Constraint Demand => Bought + Make.Size == demand;
        [Cost] Expr Purchases => 4 * Bought;
    }

    [Task]
    sealed partial class Works : Block
    {
        [Variable] public Var Size { get; } = new();
        [Block] public Piecewise Price => field ??= new(Size, size => 10 * Math.Sqrt(size), [1, 4, 16]);

        [Cost] Expr Cost => Price.Value;
    }

    [Fact]
    public void Points_that_make_no_curve_are_refused()
    {
        (double, double)[][] faulty = [[], [(1, 1)], [(2, 1), (1, 1)], [(0, 0), (1, double.NaN)], [(0, 0), (double.PositiveInfinity, 1)]];
        Assert.All(faulty, points => Assert.ThrowsAny<ArgumentException>(() => new Piecewise(new Var(), points)));
    }
}
