using System.Globalization;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>Places values along one side of a plot.</summary>
/// <param name="Title">What the values are.</param>
/// <param name="Place">From a value to the share of the side, from 0 to 1.</param>
/// <param name="Ticks">The values that are marked.</param>
internal sealed record Axis(string Title, Func<double, double> Place, IReadOnlyList<(double Value, string Text)> Ticks)
{
    private const int MostTicks = 10;
    private const double Margin = 0.03;

    private static readonly int[] RoundFactors = [1, 2, 5, 10];

    /// <summary>Logarithmic where a linear axis would crowd most of the values into one end.</summary>
    public static Axis For(Parameter parameter)
    {
        var (least, middle, most) = (parameter.Levels[0], parameter.Levels[parameter.Levels.Count / 2], parameter.Levels[^1]);
        if (least <= 0 || most / least < 100 || middle > most / 5)
            return Linear(parameter.Name, least, most);

        var (from, to) = (Math.Log10(least), Math.Log10(most));
        var powers = Enumerable.Range((int)Math.Ceiling(from), (int)(Math.Floor(to) - Math.Ceiling(from)) + 1).ToList();
        var ticks = powers.Where((_, index) => index % Spacing(powers.Count) == 0).Select(power => Math.Pow(10, power));
        return new($"{parameter.Name} (log scale)", value => Inset((Math.Log10(value) - from) / (to - from)), [.. ticks.Select(Tick)]);
    }

    public static Axis Linear(string title, double least, double most)
    {
        // Differences this small are a solver's noise, and should draw as a flat line.
        var size = Math.Max(Math.Abs(least), Math.Abs(most));
        if (most - least <= Math.Max(1e-9 * size, 1e-300))
            return new(title, _ => 0.5, [Tick(least)]);

        // Halves, because the whole range may overflow.
        var half = most / 2 - least / 2;
        var power = Math.Pow(10, Math.Floor(Math.Log10(half / MostTicks * 2)));
        var step = RoundFactors.Select(factor => factor * power).First(candidate => half / candidate * 2 <= MostTicks + 1e-6);
        var (first, last) = (Math.Ceiling(least / step - 1e-6), Math.Floor(most / step + 1e-6));
        var ticks = Enumerable.Range(0, (int)(last - first) + 1).Select(index => (first + index) * step);
        return new(title, value => Inset((value / 2 - least / 2) / half), [.. ticks.Select(Tick)]);
    }

    /// <summary>An equal band for each of the parameter's values. Band n reaches from n to n + 1.</summary>
    public static Axis Bands(Parameter parameter)
    {
        var marked = parameter.Levels.Index().Where(level => level.Index % Spacing(parameter.Levels.Count) == 0);
        return new(parameter.Name, band => band / parameter.Levels.Count, [.. marked.Select(level => (level.Index + 0.5, Parameter.Text(level.Item)))]);
    }

    private static int Spacing(int values) => values <= MostTicks + 2 ? 1 : (values - 2) / MostTicks + 1;

    private static double Inset(double share) => Margin + share * (1 - 2 * Margin);

    private static (double, string) Tick(double value) => (value, (value + 0.0).ToString("G11", CultureInfo.InvariantCulture));
}
