using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Finds the name that another may be a slip for.</summary>
internal static class Typos
{
    private const int ShortestWord = 4;

    public static string? NearestTo(string name, IEnumerable<string> names) =>
        Names.Nearest(name, names.Where(other => other != name), mostEdits: name.Length < ShortestWord ? 1 : 2);

    /// <summary>Short names, and names that differ in a number or a last letter of their own, are often meant: CO and CO2, oil A and oil B.</summary>
    public static bool IsLikely(string name, string nearest) => Stem(name).Length >= ShortestWord && Stem(name) != Stem(nearest);

    private static string Stem(string name)
    {
        var words = name.Split(' ', '_', '-').Where(word => word.Length > 1);
        return Names.Key(string.Concat(words.SelectMany(word => word).Where(char.IsLetter)));
    }
}
