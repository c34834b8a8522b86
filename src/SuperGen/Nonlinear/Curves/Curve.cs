using SuperGen.Collecting;

namespace SuperGen.Nonlinear;

/// <summary>
/// A definition in any units: Result = Factor × f(Stretch × Left, Right) while its scope is on. Both numbers are above 0,
/// and only <c>Exp</c> and <c>Log</c> have a stretch.
/// </summary>
internal readonly record struct Curve(Operation Operation, int Result, int Left, int Right, double Exponent, int Scope, int Origin)
{
    // A root's slope at 0 is infinite, so it is taken this close by.
    private const double NearZero = 1e-9;

    public double Factor { get; init; } = 1;

    public double Stretch { get; init; } = 1;

    public Definition Definition => new(Operation, Result, Left, Right, Exponent, Scope, Origin);

    public int[] Arguments => Right < 0 ? [Left] : [Left, Right];

    public int[] Variables => [Result, .. Arguments];

    /// <summary>The argument at whose 0 the function has no value, or -1.</summary>
    public int Pole => Operation switch
    {
        Operation.Quotient => Right,
        Operation.Log => Left,
        Operation.Power when Exponent < 0 => Left,
        _ => -1,
    };

    /// <summary>Whether the function has no value where its left argument is negative.</summary>
    public bool RefusesNegatives => Operation == Operation.Log || (Operation == Operation.Power && !double.IsInteger(Exponent));

    public static Curve Of(Definition definition) => new(
        definition.Operation, definition.Result, definition.Left, definition.Right,
        definition.Exponent, definition.Scope, definition.Origin);

    /// <summary>The same curve where each variable is counted in a unit of its own.</summary>
    public Curve In(double[] units)
    {
        var (factor, left) = (Factor / units[Result], units[Left]);
        return Operation switch
        {
            Operation.Product => this with { Factor = factor * left * units[Right] },
            Operation.Quotient => this with { Factor = factor * left / units[Right] },
            Operation.Power => this with { Factor = factor * Math.Pow(left, Exponent) },
            _ => this with { Factor = factor, Stretch = Stretch * left },
        };
    }

    public double ValueAt(double[] values) => ValueAt(values[Left], Right < 0 ? 0 : values[Right]);

    /// <returns>Not finite outside the domain.</returns>
    public double ValueAt(double left, double right = 0) => Factor * Operation switch
    {
        Operation.Product => left * right,
        Operation.Quotient => left / right,
        Operation.Power => Math.Pow(left, Exponent),
        Operation.Exp => Math.Exp(Stretch * left),
        _ => Math.Log(Stretch * left),
    };

    public (double Left, double Right) SlopesAt(double[] values) => SlopesAt(values[Left], Right < 0 ? 0 : values[Right]);

    public (double Left, double Right) SlopesAt(double left, double right = 0) => Operation switch
    {
        Operation.Product => (Factor * right, Factor * left),
        Operation.Quotient => (Factor / right, -Factor * left / (right * right)),
        Operation.Power => (Factor * Exponent * Math.Pow(Exponent is > 0 and < 1 ? Math.Max(left, NearZero) : left, Exponent - 1), 0),
        Operation.Exp => (Stretch * ValueAt(left), 0),
        _ => (Factor / left, 0),
    };

    /// <summary>For a function of one argument: 1 where it is convex all over a range, -1 where concave, and otherwise 0.</summary>
    public int BendOver(Interval range)
    {
        if (Operation != Operation.Power)
            return Operation == Operation.Exp ? 1 : -1;
        if (range.Lower >= 0)
            return Exponent is > 0 and < 1 ? -1 : 1;
        var isEven = double.IsEvenInteger(Exponent);
        if (range.Upper <= 0)
            return isEven ? 1 : -1;
        return isEven && Exponent > 0 ? 1 : 0;
    }
}
