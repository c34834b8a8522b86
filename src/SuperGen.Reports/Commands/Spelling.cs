namespace SuperGen.Reports.Commands;

internal static class Spelling
{
    /// <summary>The candidate that is the fewest edits away, whatever the case.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates, bool onlyIfClose = false)
    {
        var nearest = candidates.MinBy(candidate => Distance(typed, candidate));
        return nearest is null || (onlyIfClose && Distance(typed, nearest) > Math.Max(2, typed.Length / 4)) ? null : nearest;
    }

    private static int Distance(string left, string right)
    {
        var row = Enumerable.Range(0, right.Length + 1).ToArray();
        foreach (var letter in left)
        {
            var diagonal = row[0]++;
            for (var column = 1; column <= right.Length; column++)
            {
                var change = char.ToUpperInvariant(letter) == char.ToUpperInvariant(right[column - 1]) ? 0 : 1;
                (diagonal, row[column]) = (row[column], Math.Min(diagonal + change, Math.Min(row[column], row[column - 1]) + 1));
            }
        }

        return row[^1];
    }
}
