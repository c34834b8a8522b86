using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Nonlinear;

/// <summary>What the ranges of some of a curve's variables say about the others. No rule loses a point of the curve.</summary>
internal static class IntervalRules
{
    /// <summary>The values that the function takes where it is defined.</summary>
    public static Interval Result(in Curve curve, Interval left, Interval right) => curve.Factor * curve.Operation switch
    {
        Operation.Product => left * right,
        Operation.Quotient => left * Power(right, -1),
        Operation.Power => Power(left, curve.Exponent),
        Operation.Exp => (curve.Stretch * left).Through(Math.Exp),
        _ => left.Upper > 0 ? (curve.Stretch * (left & Interval.NotNegative)).Through(Math.Log) : Interval.Empty,
    };

    /// <summary>The values of the left argument that can give a result in a range. They may lie a little outside its own.</summary>
    public static Interval Left(in Curve curve, Interval result, Interval left, Interval right)
    {
        var value = 1 / curve.Factor * result;
        return curve.Operation switch
        {
            Operation.Product => OtherFactor(value, right, left),
            Operation.Quotient => value * right,
            Operation.Power => Base(value, curve.Exponent, left),
            Operation.Exp => value.Upper > 0 ? 1 / curve.Stretch * (value & Interval.NotNegative).Through(Math.Log) : Interval.All,
            _ => 1 / curve.Stretch * value.Through(Math.Exp),
        };
    }

    public static Interval Right(in Curve curve, Interval result, Interval left, Interval right)
    {
        var value = 1 / curve.Factor * result;
        return curve.Operation == Operation.Product ? OtherFactor(value, left, right) : OtherFactor(left, value, right);
    }

    private static Interval Power(Interval range, double exponent)
    {
        var above = PowerOfSizes(range & Interval.NotNegative, exponent);
        if (!double.IsInteger(exponent))
            return above;
        var below = PowerOfSizes(-range & Interval.NotNegative, exponent);
        return above | (double.IsEvenInteger(exponent) ? below : -below);
    }

    private static Interval PowerOfSizes(Interval sizes, double exponent) =>
        exponent < 0 && sizes.Upper == 0 ? Interval.Empty : sizes.Through(size => Math.Pow(Math.Abs(size), exponent));

    private static Interval Base(Interval power, double exponent, Interval known)
    {
        var above = PowerOfSizes(power & Interval.NotNegative, 1 / exponent);
        if (!double.IsInteger(exponent))
            return above;
        var below = double.IsEvenInteger(exponent) ? -above : -PowerOfSizes(-power & Interval.NotNegative, 1 / exponent);
        return Either(above, below, known);
    }

    private static Interval OtherFactor(Interval product, Interval factor, Interval known)
    {
        if (product.Holds(0) && factor.Holds(0))
            return Interval.All;
        var withPositive = product * PowerOfSizes(factor & Interval.NotNegative, -1);
        var withNegative = product * -PowerOfSizes(-factor & Interval.NotNegative, -1);
        return Either(withPositive, withNegative, known);
    }

    /// <summary>Two branches as one range, without a branch that is clearly ruled out. Rounding alone rules out none.</summary>
    private static Interval Either(Interval one, Interval other, Interval known)
    {
        var (mayBeOne, mayBeOther) = (Meets(one, known), Meets(other, known));
        return mayBeOne == mayBeOther ? one | other : mayBeOne ? one : other;
    }

    private static bool Meets(Interval branch, Interval known)
    {
        var shared = branch & known;
        return !branch.IsEmpty && (!shared.IsEmpty || -shared.Width <= Tolerances.CurveRounding * shared.Size);
    }
}
