using System.Globalization;

namespace SuperGen.Reports;

/// <summary>Places values along one side of a chart, and marks round ones.</summary>
public sealed class Axis
{
    internal const int MostTicks = 10;
    private const double Margin = 0.03;

    private static readonly int[] RoundFactors = [1, 2, 5, 10];

    private readonly Func<double, double> place;

    internal Axis(string title, Func<double, double> place, IEnumerable<(double Value, string Text)> ticks) =>
        (Title, this.place, Ticks) = (title, place, [.. ticks]);

    /// <summary>What the values are.</summary>
    public string Title { get; }

    /// <summary>The values that are marked, rising.</summary>
    public IReadOnlyList<(double Value, string Text)> Ticks { get; }

    /// <summary>An axis from just below the least value to just above the greatest.</summary>
    public static Axis Linear(string title, double least, double most)
    {
        if (IsFlat(least, most))
            return new(title, _ => 0.5, [Tick(least)]);

        var step = RoundStep(least, most);
        var ticks = Multiples(step, Math.Ceiling(least / step - 1e-6), Math.Floor(most / step + 1e-6));
        return new(title, value => Inset(Share(value, least, most)), ticks);
    }

    /// <summary>An axis that takes in both values, and begins and ends at a tick.</summary>
    public static Axis Round(string title, double least, double most)
    {
        var step = IsFlat(least, most) ? RoundStep(0, Math.Max(Math.Abs(least), 1) / MostTicks) : RoundStep(least, most);
        var first = Math.Floor(least / step + 1e-9);
        var last = Math.Max(first + 1, Math.Ceiling(most / step - 1e-9));
        return new(title, value => Share(value, first * step, last * step), Multiples(step, first, last));
    }

    /// <summary>Where a value lies, from 0 at the axis's start to 1 at its end.</summary>
    public double Place(double value) => place(value);

    internal static Axis Logarithmic(string title, double least, double most)
    {
        var (from, to) = (Math.Log10(least), Math.Log10(most));
        var powers = Enumerable.Range((int)Math.Ceiling(from), (int)(Math.Floor(to) - Math.Ceiling(from)) + 1).ToList();
        var spacing = (int)Math.Ceiling(powers.Count / (MostTicks + 2.0));
        var ticks = powers.Where((_, index) => index % spacing == 0).Select(power => Tick(Math.Pow(10, power)));
        return new($"{title}, log scale", value => Inset(Share(Math.Log10(value), from, to)), ticks);
    }

    /// <summary>Eleven digits hide the noise in 3 × 0.1.</summary>
    internal static (double Value, string Text) Tick(double value)
    {
        var rounded = double.Parse(value.ToString("G11", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
        var format = Math.Abs(rounded) is 0 or (>= 1e-4 and < 1e12) ? "#,0.###############" : "0.##########e0";
        return (value, rounded.ToString(format, CultureInfo.InvariantCulture));
    }

    /// <summary>Differences this small are a solver's noise, and should draw as a flat line.</summary>
    private static bool IsFlat(double least, double most) =>
        most - least <= Math.Max(1e-9 * Math.Max(Math.Abs(least), Math.Abs(most)), 1e-300);

    // Halves here and below, because the whole range may overflow.
    private static double RoundStep(double least, double most)
    {
        var half = most / 2 - least / 2;
        var power = Math.Pow(10, Math.Floor(Math.Log10(half / MostTicks * 2)));
        return RoundFactors.Select(factor => factor * power).First(step => half / step * 2 <= MostTicks + 1e-6);
    }

    private static double Share(double value, double from, double to) => (value / 2 - from / 2) / (to / 2 - from / 2);

    private static IEnumerable<(double, string)> Multiples(double step, double first, double last) =>
        Enumerable.Range(0, (int)(last - first) + 1).Select(index => Tick((first + index) * step));

    private static double Inset(double share) => Margin + share * (1 - 2 * Margin);
}
