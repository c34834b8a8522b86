using System.Diagnostics.CodeAnalysis;

namespace SuperGen.Networks;

/// <summary>Checks the arguments of the blocks.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool holds, string otherwise)
    {
        if (!holds)
            throw new ArgumentException(otherwise);
    }

    public static double Fraction(double value, string subject)
    {
        That(value is >= 0 and <= 1, FormattableString.Invariant($"{subject} is a fraction from 0 to 1, but it is {value}."));
        return value;
    }
}
