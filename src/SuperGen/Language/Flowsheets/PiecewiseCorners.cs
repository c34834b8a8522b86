using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen;

/// <summary>Checks the points of a <see cref="Piecewise"/>, and cuts them into segments.</summary>
internal static class PiecewiseCorners
{
    private const string TooSteep = "The line to it is too steep. For a step, repeat the x before.";

    /// <summary>The points, with each x that differs from the one before by rounding alone made the same.</summary>
    public static (double X, double Y)[] Of(IEnumerable<(double X, double Y)> points)
    {
        var corners = points.ToArray();
        for (var index = 0; index < corners.Length; index++)
        {
            var (x, y) = corners[index];
            if (index > 0 && double.IsFinite(x) && IsRoundedStep(corners[index - 1], corners[index], corners[^1].X - corners[0].X))
                corners[index].X = corners[index - 1].X;
            if (!double.IsFinite(x) || !double.IsFinite(y) || (index > 0 && corners[index].X < corners[index - 1].X))
                throw new ArgumentException(Fault(index, x, y, "Points must be finite, and their x must not fall."), nameof(points));
            if (index > 0 && corners[index].X > corners[index - 1].X && IsTooSteep(corners[index - 1], corners[index]))
                throw new ArgumentException(Fault(index, x, y, TooSteep), nameof(points));
        }

        return corners.Length >= 2
            ? corners
            : throw new ArgumentException("A piecewise function needs at least two points.", nameof(points));
    }

    /// <summary>A step between two segments is their ends. Any other point of a step is a segment of no length.</summary>
    public static IEnumerable<((double X, double Y) From, (double X, double Y) To)> Segments((double X, double Y)[] corners)
    {
        for (var index = 0; index < corners.Length; index++)
        {
            var (corner, isFirst, isLast) = (corners[index], index == 0, index == corners.Length - 1);
            var isRepeat = !isFirst && !isLast && (corner == corners[index - 1] || corner == corners[index + 1] && IsLastOfStep(index + 1));
            if (!isLast && corner.X < corners[index + 1].X)
                yield return (corner, corners[index + 1]);
            else if ((isFirst || corners[index - 1].X == corner.X) && !isRepeat)
                yield return (corner, corner);
        }

        bool IsLastOfStep(int index) => index == corners.Length - 1 || corners[index].X < corners[index + 1].X;
    }

    // Beside 0 an x has no size of its own to compare with, so the whole range stands in where no line could be drawn.
    private static bool IsRoundedStep((double X, double Y) from, (double X, double Y) to, double range)
    {
        var gap = Math.Abs(to.X - from.X);
        return gap <= Tolerances.SumNoise * Math.Abs(from.X) || (gap <= Tolerances.Cancellation * range && IsTooSteep(from, to));
    }

    private static bool IsTooSteep((double X, double Y) from, (double X, double Y) to) =>
        Math.Abs((to.Y - from.Y) / (to.X - from.X)) * Math.Max(1, Math.Abs(from.X)) >= Limits.LargestNumber;

    private static string Fault(int index, double x, double y, string cause) =>
        FormattableString.Invariant($"Point {index} is ({x}, {y}). {cause}");
}
