using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Where a split cuts: its top product is the components First to Cut, and its bottom product the rest up to Last.</summary>
internal readonly record struct SplitSpan(int First, int Cut, int Last);

/// <summary>Reads and writes the names of splits, such as <c>AB/CD</c> and <c>propane/isobutane+butane</c>.</summary>
internal sealed class SplitNotation(IReadOnlyList<string> components)
{
    private const string Slashes = "/|";
    private const string Joiners = "+,&";

    private readonly string[] keys = [.. components.Select(Names.Key)];
    private readonly bool areLetters = components.All(name => name.Length == 1);

    /// <summary>Every split, those of the largest mixtures first.</summary>
    public IEnumerable<SplitSpan> All =>
        from size in Enumerable.Range(2, keys.Length - 1).Reverse()
        from first in Enumerable.Range(0, keys.Length - size + 1)
        from cut in Enumerable.Range(first, size - 1)
        select new SplitSpan(first, cut, first + size - 1);

    /// <summary>A name may hold the notation's marks, as C5+ and m/p-xylene do, but must be more than marks.</summary>
    public static bool CanName(string component) => Names.Key(component).AsSpan().ContainsAnyExcept(Slashes + Joiners);

    public string Mixture(int first, int last) => string.Join(areLetters ? "" : "+", components.Take(first..(last + 1)));

    public string Name(SplitSpan span) => $"{Mixture(span.First, span.Cut)}/{Mixture(span.Cut + 1, span.Last)}";

    /// <summary>The split that a text names, if it names exactly one.</summary>
    public SplitSpan? Find(string text) => Readings(text) is [var only] ? only : null;

    /// <summary>What is wrong with a text that names no split.</summary>
    public string Fault(string text) => Readings(text).Count > 1
        ? $"{Names.Quote(text)} is ambiguous, because the components' names run into each other. Put + between them, or rename one."
        : Diagnose(text);

    private List<SplitSpan> Readings(string text)
    {
        var key = Names.Key(text);
        var readings = Enumerable.Range(0, keys.Length).Select(first => Follow(key, first)).OfType<SplitSpan>().ToList();
        return readings.Count > 1 && readings.Where(span => Names.Key(Name(span)) == key).ToList() is [var exact] ? [exact] : readings;
    }

    /// <summary>Follows the components in their order from one of them, which needs no guess at where a name ends.</summary>
    private SplitSpan? Follow(ReadOnlySpan<char> text, int first)
    {
        int? cut = null;
        for (var next = first; next < keys.Length; next++)
        {
            if (next > first && text[1..].StartsWith(keys[next]))
            {
                if (cut is null && Slashes.Contains(text[0]))
                {
                    cut = next - 1;
                    text = text[1..];
                }
                else if (Joiners.Contains(text[0]))
                {
                    text = text[1..];
                }
            }

            if (!text.StartsWith(keys[next]))
            {
                return null;
            }

            text = text[keys[next].Length..];
            if (text.IsEmpty)
            {
                return cut is null ? null : new(first, cut.Value, next);
            }
        }

        return null;
    }

    private string Diagnose(string text)
    {
        var quoted = Names.Quote(text);
        var sides = text.Split([.. Slashes], 3).Select(Members).ToList();
        if (sides is not [[_, ..] top, [_, ..] bottom])
        {
            return $"{quoted} is not a split. Write the top product, one slash and the bottom product, "
                + $"such as {Names.Quote(Name(new(0, 0, Math.Min(2, keys.Length - 1))))}.";
        }

        List<string> members = [.. top, .. bottom];
        var unknown = members.Where(member => IndexOf(member) < 0).Distinct().Take(3).ToList();
        if (unknown.Count > 0)
        {
            return string.Join(
                ' ', unknown.Select(name => $"{Names.Quote(name)} in {quoted} is an unknown component. {Names.Suggest(name, components)}"));
        }

        var indexes = members.Select(IndexOf).ToList();
        if (indexes.CountBy(index => index).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } repeated)
        {
            return $"{quoted} names {Names.Quote(components[repeated.Key])} twice. In a sharp split each component leaves at one end only.";
        }

        if (Enumerable.Range(indexes.Min(), indexes.Max() - indexes.Min()).Except(indexes).ToList() is [var skipped, ..])
        {
            return $"The components of {quoted} are not neighbours: {Names.Quote(components[skipped])} lies between them. "
                + "Add it, or reorder the components table, lightest first.";
        }

        var meant = Name(
            new(indexes.Min(), indexes.Min() + (indexes.Take(top.Count).Contains(indexes.Min()) ? top : bottom).Count - 1, indexes.Max()));
        return $"{quoted} does not list neighbours in the order of the components table, lightest first. "
            + $"Write it as in {Names.Quote(meant)}, or reorder that table.";
    }

    private List<string> Members(string side) =>
    [
        .. side.Split('+', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(member => areLetters ? Letters(member) : [member]),
    ];

    private static IEnumerable<string> Letters(string member) =>
        member.EnumerateRunes().Select(letter => letter.ToString()).Where(letter => letter != " " && !Joiners.Contains(letter));

    /// <summary>Cutting at each + has taken the end off a name such as C5+.</summary>
    private int IndexOf(string member)
    {
        var key = Names.Key(member);
        return Array.IndexOf(keys, key) is >= 0 and var index ? index : Array.IndexOf(keys, key + "+");
    }
}
