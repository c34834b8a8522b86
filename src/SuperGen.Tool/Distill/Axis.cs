namespace SuperGen.Tool.Distill;

/// <summary>A linear scale that runs between round numbers.</summary>
internal sealed class Axis
{
    private const int MostSteps = 10;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly double start;
    private readonly double end;

    /// <param name="least">The least value to show.</param>
    /// <param name="most">The greatest value to show.</param>
    /// <param name="start">The coordinate of the first tick.</param>
    /// <param name="end">The coordinate of the last tick.</param>
    public Axis(double least, double most, double start, double end)
    {
        (this.start, this.end) = (start, end);
        var finest = (most > least ? most - least : 1) / MostSteps;
        var power = Math.Pow(10, Math.Floor(Math.Log10(finest)));
        var step = power * RoundSteps.FirstOrDefault(round => round * power >= finest, RoundSteps[^1]);
        var first = Math.Floor(least / step);
        var steps = (int)Math.Max(1, Math.Ceiling(most / step) - first);
        Ticks = [.. Enumerable.Range(0, steps + 1).Select(index => (first + index) * step)];
    }

    public IReadOnlyList<double> Ticks { get; }

    /// <summary>The coordinate of a value, to a tenth of a pixel.</summary>
    public double this[double value] => Math.Round(start + (end - start) * (value - Ticks[0]) / (Ticks[^1] - Ticks[0]), 1);
}
