namespace SuperGen.Reports.Commands;

internal static class Spelling
{
    /// <summary>The candidate that is the fewest edits away, whatever the case.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates, bool onlyIfClose = false)
    {
        var nearest = candidates.MinBy(candidate => Distance(typed, candidate));
        return nearest is null || (onlyIfClose && Distance(typed, nearest) > Math.Max(2, typed.Length / 4)) ? null : nearest;
    }

    private static int Distance(string left, string right) =>
        EditDistance.Between(left.Select(char.ToUpperInvariant), right.Select(char.ToUpperInvariant));
}
