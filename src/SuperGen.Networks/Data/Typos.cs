using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Finds the name that another may be a slip for.</summary>
internal static class Typos
{
    private const int ShortestWord = 4;
    private const int LongWord = 9;

    public static string? NearestTo(string name, IEnumerable<string> names) =>
        Names.Nearest(name, names.Where(other => other != name), mostEdits: name.Length < ShortestWord ? 1 : 2);

    /// <summary>Short names are often meant to be alike, and so are those that a number or a letter tells apart: CO2, oil A.</summary>
    public static bool IsLikely(string name, string nearest) =>
        Stem(name).Length >= ShortestWord
        && Stem(name) != Stem(nearest)
        && (name.Length >= LongWord || IsOneSlip(name, nearest));

    private static bool IsOneSlip(string name, string other) =>
        Names.Nearest(name, [other], mostEdits: 1) is not null || Names.Key(name).Order().SequenceEqual(Names.Key(other).Order());

    private static string Stem(string name)
    {
        var words = name.Split(' ', '_', '-').Where(word => word.Length > 1);
        return Names.Key(string.Concat(words.SelectMany(word => word).Where(char.IsLetter)));
    }
}
