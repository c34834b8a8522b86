using SuperGen.Scaling;

namespace SuperGen.Reformulating;

/// <summary>What is known of the terms of a sum that nearly cancels, to tell a true remainder from rounding noise.</summary>
internal readonly record struct CancellingSum(double Smallest, double Total, bool IsWhole)
{
    // Whole numbers add up exactly while their sum stays below 2^53.
    private const double LargestExactSum = 9e15;

    public static CancellingSum None => new(double.PositiveInfinity, 0, IsWhole: true);

    public CancellingSum With(double term) => term == 0 || double.IsInfinity(term)
        ? this
        : new(Math.Min(Smallest, Math.Abs(term)), Total + Math.Abs(term), IsWhole && double.IsInteger(term));

    /// <summary>The remainder, or more where rounding may have taken some of it away. Noise around 0 becomes 0.</summary>
    /// <param name="remainder">The sum as it was computed.</param>
    /// <param name="largest">The size of its largest term.</param>
    public double SafeRemainder(double remainder, double largest)
    {
        if (IsWhole && Total < LargestExactSum)
            return remainder;

        // A term that is itself as small as the noise may be the whole of the true remainder.
        var hidesNoTerm = Smallest > Tolerances.InheritedNoise * largest;
        var isNoise = remainder > -Tolerances.InheritedNoise * largest && remainder < Tolerances.Cancellation * largest;
        return hidesNoTerm && isNoise ? 0 : remainder + Tolerances.Cancellation * largest;
    }
}
