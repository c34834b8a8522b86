namespace SuperGen.Matrix;

internal static class UniqueNames
{
    /// <summary>The names, each repeat with its number behind a separator, from 2.</summary>
    public static string[] Of(IEnumerable<string> names, string separator, HashSet<string> taken)
    {
        var repeats = new Dictionary<string, int>(taken.Comparer);
        return [.. names.Select(name =>
        {
            var unique = name;
            while (!taken.Add(unique))
                unique = FormattableString.Invariant($"{name}{separator}{repeats[name] = repeats.GetValueOrDefault(name, 1) + 1}");
            return unique;
        })];
    }
}
