namespace SuperGen.Distillation.Models;

/// <summary>The usual reasons why a split is never chosen or nothing is feasible, in the words of the tables.</summary>
internal static class Obstacles
{
    private const int MostNamed = 8;

    public static IEnumerable<string> Of(DistillationProblem problem, DistillationOptions options)
    {
        var ofTemperatures = problem.HasColumnTemperatures ? OfOwnTemperatures(problem)
            : options.HeatIntegration ? OfHeatIntegration(problem, options.Approach)
            : [];
        return OfColumns(problem).Concat(ofTemperatures);
    }

    private static IEnumerable<string> OfColumns(DistillationProblem problem)
    {
        var columns = problem.Columns.DistinctBy(option => option.Column).Count();
        var needed = problem.Components.Count - 1;
        if (columns > 0 && columns < needed)
            yield return $"A sequence needs {needed} columns, and the columns table has only {columns}.";
        Split[] homeless = [.. problem.Splits.Except(problem.Columns.Select(option => option.Split))];
        if (columns > 0 && homeless.Length > 0)
            yield return $"The columns table has no column for {Listed(homeless)}, so no design has {Those(homeless)}.";
    }

    private static IEnumerable<string> OfHeatIntegration(DistillationProblem problem, double approach)
    {
        var range = new TemperatureRange(problem.Utilities, approach);
        Split[] tooTall = [.. problem.Splits.Where(split => !range.Fits(split))];
        var limits = $"With an approach of {Kelvin(approach)}, the utilities keep condensers at or above "
            + $"{Kelvin(range.Coldest)} and reboilers at or below {Kelvin(range.Hottest)}";
        if (tooTall.Length == problem.Splits.Count)
            yield return $"{limits}, so no split fits between them.";
        else if (tooTall.Length > 0)
            yield return $"{limits}, so the temperature_difference is too large in {Listed(tooTall)}.";
    }

    private static IEnumerable<string> OfOwnTemperatures(DistillationProblem problem)
    {
        var utilities = problem.UtilityChoice;
        Split[] tooHot = [.. problem.Splits.Where(split => utilities.HotFor(split) is null)];
        if (tooHot.Length > 0)
        {
            var needed = tooHot.Max(split => split.CondenserTemperature + split.TemperatureDifference)!.Value + utilities.Approach;
            yield return $"No hot utility is hot enough for the reboiler of {Listed(tooHot)}, so no design has {Those(tooHot)}. "
                + $"One at {Kelvin(Math.Ceiling(needed))} would be.";
        }

        Split[] tooCold = [.. problem.Splits.Where(split => utilities.ColdFor(split) is null)];
        if (tooCold.Length > 0)
            yield return $"No cold utility is cold enough for the condenser of {Listed(tooCold)} at its min_condenser_temperature.";
    }

    private static string Kelvin(double value) => $"{Quantities.Show(Math.Round(value, 4))} K";

    private static string Those(Split[] splits) => splits.Length == 1 ? "that split" : "those splits";

    private static string Listed(Split[] splits) =>
        string.Join(", ", splits.Take(MostNamed)) + (splits.Length > MostNamed ? $" and {splits.Length - MostNamed} more" : "");
}
