namespace SuperGen.Tables;

/// <summary>Makes names that both a sheet and a file can have, and that differ in more than letter case.</summary>
internal static class SheetNames
{
    private const int Longest = 31;
    private const string Forbidden = "\\/?*[]:<>|\"";

    public static List<string> Legal(IEnumerable<string> names)
    {
        // Excel keeps the name History for itself.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "History" };
        List<string> legal = [];
        foreach (var name in names)
        {
            var plain = string.Concat(Names.Clean(name).Select(letter => Forbidden.Contains(letter) ? '_' : letter));
            var suffixes = Enumerable.Range(1, int.MaxValue - 1)
                .Select(number => number == 1 ? "" : FormattableString.Invariant($" {number}"));
            legal.Add(suffixes.Select(suffix => Cut(plain, Longest - suffix.Length) + suffix).First(taken.Add));
        }

        return legal;
    }

    private static string Cut(string name, int length)
    {
        var cut = name.Length <= length ? name : name[..(char.IsHighSurrogate(name[length - 1]) ? length - 1 : length)];
        return cut.Trim('\'', ' ', '.') is { Length: > 0 } trimmed ? trimmed : "table";
    }
}
