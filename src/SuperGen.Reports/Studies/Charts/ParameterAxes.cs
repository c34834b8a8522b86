using System.Globalization;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>The axes on which a sweep's parameters are drawn.</summary>
internal static class ParameterAxes
{
    private const double LeastShareBetweenTicks = 0.05;

    /// <summary>Logarithmic where a linear axis would crowd most of the values into one end.</summary>
    public static Axis For(Parameter parameter)
    {
        var (least, middle, most) = (parameter.Levels[0], parameter.Levels[parameter.Levels.Count / 2], parameter.Levels[^1]);
        var isCrowded = least > 0 && most / least >= 100 && middle <= most / 5;
        return isCrowded ? Axis.Logarithmic(parameter.Title, least, most) : Axis.Linear(parameter.Title, least, most);
    }

    /// <summary>An equal band for each of the parameter's values. Band n reaches from n to n + 1.</summary>
    public static Axis Bands(Parameter parameter)
    {
        var levels = parameter.Levels;
        var marksEach = levels.Count <= Axis.MostTicks + 2 && levels.All(IsShort);
        var marked = marksEach ? levels.Select(Axis.Tick) : For(parameter).Ticks;

        List<(double Band, string Text)> ticks = [];
        foreach (var (value, text) in marked)
        {
            var band = BandOf(value, levels);
            if (ticks is not [.., var last] || band - last.Band >= LeastShareBetweenTicks * levels.Count)
                ticks.Add((band, text));
        }

        return new(parameter.Title, band => band / levels.Count, ticks);
    }

    private static bool IsShort(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == value;

    /// <summary>A level stands in the middle of its band, and other values in proportion between the two levels around them.</summary>
    private static double BandOf(double value, IReadOnlyList<double> levels)
    {
        var below = Math.Clamp(levels.Count(level => level <= value) - 1, 0, levels.Count - 2);
        return below + 0.5 + (value / 2 - levels[below] / 2) / (levels[below + 1] / 2 - levels[below] / 2);
    }
}
