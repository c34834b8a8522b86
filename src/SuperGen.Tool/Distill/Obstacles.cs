using SuperGen.Distillation;
using SuperGen.Distillation.Models;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>The usual reasons why a split is never chosen or nothing is feasible, in the words of the tables.</summary>
internal static class Obstacles
{
    private const int MostNamed = 8;

    public static IEnumerable<string> Of(DistillationProblem problem, DistillationOptions options)
    {
        var columns = problem.Columns.DistinctBy(option => option.Column).Count();
        var needed = problem.Components.Count - 1;
        if (columns > 0 && columns < needed)
            yield return $"A sequence needs {Format.Count(needed, "column")}, and the columns table has only {Format.Count(columns)}.";
        string[] homeless = [.. problem.Splits.Except(problem.Columns.Select(option => option.Split)).Select(split => split.Name)];
        if (columns > 0 && homeless.Length > 0)
            yield return $"The columns table has no column for {Listed(homeless)}, so no design has {(homeless.Length == 1 ? "that split" : "those splits")}.";
        if (!options.HeatIntegration)
            yield break;

        var range = new TemperatureRange(problem.Utilities, options.Approach);
        string[] tooTall = [.. problem.Splits.Where(split => !range.Fits(range.DropOf(split))).Select(split => split.Name)];
        var limits = $"With an approach of {Format.Number(options.Approach)} K, the utilities keep condensers at or above "
            + $"{Format.Number(range.Coldest)} K and reboilers at or below {Format.Number(range.Hottest)} K";
        if (tooTall.Length == problem.Splits.Count)
            yield return $"{limits}, so no split fits between them.";
        else if (tooTall.Length > 0)
            yield return $"{limits}, so the temperature_difference is too large in {Listed(tooTall)}.";
    }

    private static string Listed(string[] names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Length > MostNamed ? $" and {Format.Count(names.Length - MostNamed)} more" : "");
}
