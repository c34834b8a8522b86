using SuperGen.Collecting;
using Kind = SuperGen.Collecting.Operation;

namespace SuperGen.Nonlinear.Tests;

public class IntervalRuleTests
{
    private static readonly double[] Exponents = [-3, -2, -1, -0.5, 0.3, 0.5, 1.5, 2, 3, 4];

    [Fact]
    public void No_rule_loses_a_point_of_its_curve()
    {
        var (random, points) = (new Random(1), 0);
        for (var trial = 0; trial < 20_000; trial++)
        {
            var kind = (Kind)random.Next(5);
            var curve = new Curve(kind, 0, 1, 2, Exponents[random.Next(Exponents.Length)], 0, 0)
            {
                Factor = 0.5 + random.NextDouble(),
                Stretch = kind is Kind.Exp or Kind.Log ? 0.5 + random.NextDouble() : 1,
            };
            var (x, y) = (Number(), Number());
            if (curve.ValueAt(x, y) is var w && !double.IsFinite(w))
                continue;
            points++;
            var (left, right, result) = (Around(x), Around(y), Around(w));
            AssertHolds(IntervalRules.Result(curve, left, right), w);
            AssertHolds(IntervalRules.Left(curve, result, left, right), x);
            if (kind is Kind.Product or Kind.Quotient)
                AssertHolds(IntervalRules.Right(curve, result, left, right), y);

            void AssertHolds(Interval range, double value) => Assert.True(
                !range.IsEmpty && Math.Abs(range.Nearest(value) - value) <= 1e-9 * (1 + Math.Abs(value)),
                $"{kind} {curve.Exponent} at {x}, {y}: {value} is not from {range.Lower} to {range.Upper}.");
        }

        Assert.InRange(points, 10_000, 20_000);

        double Number() => random.Next(5) == 0 ? 0 : 8 * random.NextDouble() - 4;

        Interval Around(double value) => new(value - Reach(value), value + Reach(-value));

        // An end is at the value, at 0, nowhere, or anywhere.
        double Reach(double toZero) =>
            random.Next(5) switch { 0 => 0, 1 => Math.Max(toZero, 0), 2 => double.PositiveInfinity, _ => 3 * random.NextDouble() };
    }

    [Fact]
    public void A_square_keeps_the_side_that_its_argument_is_on()
    {
        var square = Curve.Of(new Definition(Kind.Power, 0, 1, -1, 2, 0, 0));

        Assert.Equal((0, 9), Ends(IntervalRules.Result(square, new(-3, 2), default)));
        Assert.Equal((-3, -2), Ends(IntervalRules.Left(square, new(4, 9), new(-5, 1), default)));

        static (double, double) Ends(Interval range) => (range.Lower, range.Upper);
    }
}
