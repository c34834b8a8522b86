using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>Something that each solved case has a value of: the objective, or a named result.</summary>
/// <param name="Name">Such as <c>Cost</c>.</param>
/// <param name="Measure">Its unit of measure, if it has one.</param>
/// <param name="Of">A case's value; null if it has none.</param>
internal sealed record Quantity(string Name, string? Measure, Func<int, double?> Of)
{
    public string Title => Format.Heading(Name, Measure);

    /// <summary>A cost that is negative in some cases and positive in none is shown as a profit.</summary>
    public static Quantity Objective(StoredResults results, StudyWording wording)
    {
        if (!wording.IsCost && wording.Currency is null)
            return new("Objective", null, results.Objective);
        if (wording.Maximizes)
            return new("Profit", wording.Currency, results.Objective);
        var costs = Enumerable.Range(0, results.Count).Select(results.Objective);
        var isProfit = costs.Min() < -Format.Noise && costs.Max() < Format.Noise;
        return isProfit
            ? new("Profit", wording.Currency, index => -results.Objective(index))
            : new("Cost", wording.Currency, results.Objective);
    }

    /// <summary>The model's own in its order, and then any that only some cases have.</summary>
    public static IEnumerable<Quantity> Results(StoredResults results, StudyWording wording)
    {
        var others = results.ResultPaths.Except(wording.Results.Select(result => result.Path)).Order(StringComparer.Ordinal);
        return wording.Results.Concat(others.Select(path => (Path: path, Measure: (string?)null)))
            .Select(result => new Quantity(result.Path, result.Measure, index => results.Result(index, result.Path)));
    }

    public string Text(int index) => Of(index) is { } value ? Format.Grouped(value) : "";
}
