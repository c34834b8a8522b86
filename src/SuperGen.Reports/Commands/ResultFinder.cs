namespace SuperGen.Reports.Commands;

/// <summary>Finds the named result that the user means on the command line.</summary>
internal static class ResultFinder
{
    private const int MostListed = 8;

    /// <summary>By its path; else by its path in any case, or by its last part: <c>CO2</c> finds <c>Impacts[CO2]</c>.</summary>
    public static ResultNode Find(Superstructure structure, string name, string option)
    {
        var results = structure.Results;
        Func<string, bool>[] readings =
        [
            path => path == name,
            path => path.Equals(name, StringComparison.OrdinalIgnoreCase),
            path => path.EndsWith($"[{name}]", StringComparison.OrdinalIgnoreCase)
                || path.EndsWith($".{name}", StringComparison.OrdinalIgnoreCase),
        ];
        var matches = readings.Select(reading => results.Where(result => reading(result.Path)).ToArray());
        return matches.FirstOrDefault(found => found.Length > 0) switch
        {
            [var only] => only,
            { } several => throw new BadInputException($"{option}: '{name}' could be any of {List(several)}. Write one in full."),
            _ => throw new BadInputException($"{option}: the model has no result '{name}'. {Advice(name, results)}"),
        };
    }

    private static string Advice(string name, IReadOnlyList<ResultNode> results)
    {
        if (results.Count == 0)
            return "It names no results at all.";
        var nearest = Spelling.Nearest(name, results.Select(result => result.Path), onlyIfClose: true);
        return nearest is null ? $"It has {List(results)}." : $"Did you mean '{nearest}'?";
    }

    private static string List(IReadOnlyList<ResultNode> results) =>
        string.Join(", ", results.Take(MostListed).Select(result => $"'{result.Path}'")) + (results.Count > MostListed ? " and more" : "");
}
