namespace SuperGen.Rules;

/// <summary>Puts names into sentences.</summary>
internal static class Prose
{
    private const int MostNames = 8;

    public static string Quote(string name) => $"'{name}'";

    /// <summary>"a, b and c". A long list ends with a count, and only the items that show are described.</summary>
    public static string List<T>(IReadOnlyList<T> items, Func<T, string> describe)
    {
        var words = items.Take(items.Count > MostNames ? MostNames - 1 : MostNames).Select(describe).ToList();
        if (words.Count < items.Count)
            words.Add(FormattableString.Invariant($"{items.Count - words.Count} more"));
        return words.Count < 2 ? string.Concat(words) : $"{string.Join(", ", words.Take(words.Count - 1))} and {words[^1]}";
    }

    /// <summary>A closing sentence for the others that share a finding's cause, if there are any.</summary>
    public static string SameFor<T>(IReadOnlyList<T> others, Func<T, string> pathOf) =>
        others.Count == 0 ? "" : $" The same goes for {List(others, other => Quote(pathOf(other)))}.";
}
