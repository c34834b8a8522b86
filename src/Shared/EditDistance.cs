namespace SuperGen;

/// <summary>Compiled into both libraries that suggest a name for a misspelt one, since neither references the other.</summary>
internal static class EditDistance
{
    /// <summary>The Levenshtein distance.</summary>
    public static int Between(IEnumerable<char> from, IEnumerable<char> to)
    {
        char[] target = [.. to];
        var costs = Enumerable.Range(0, target.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = costs[0]++;
            for (var column = 1; column < costs.Length; column++)
            {
                var replaced = diagonal + (letter == target[column - 1] ? 0 : 1);
                (diagonal, costs[column]) = (costs[column], Math.Min(replaced, Math.Min(costs[column], costs[column - 1]) + 1));
            }
        }

        return costs[^1];
    }
}
