using SuperGen.Reports.Results;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Sizes text without a font at hand: the widths are a little above those of bold Arial.</summary>
internal static class Lettering
{
    public const double LabelSize = 14;
    public const double CaptionSize = 11;
    public const double FlowSize = 12;
    public const double LineHeight = 16;

    private const int LongestLine = 22;
    private const int MostLines = 5;

    public static double WidthOf(string text, double size) => size * text.Sum(letter => letter switch
    {
        'i' or 'j' or 'l' or 'I' or '.' or ',' or '/' or ' ' or '|' or '\'' => 0.3,
        'f' or 't' or 'r' or '-' or ':' or '(' or ')' or '[' or ']' => 0.39,
        'W' or 'M' or 'm' or 'w' or '@' or '%' or '…' => 0.95,
        (>= 'A' and <= 'Z') or '&' => 0.74,
        < '\u0250' or '●' or '○' => 0.6,
        < '\u1100' => 0.75,
        _ => 1.02,
    });

    /// <summary>Breaks a long name after its punctuation, where it has any.</summary>
    public static string[] Wrap(string text)
    {
        List<string> lines = [];
        var rest = Format.Printable(text);
        while (rest.Length > LongestLine && lines.Count < MostLines - 1)
        {
            var end = rest.LastIndexOfAny([' ', '/', '+', ',', '.', '_'], LongestLine - 1) + 1;
            if (end < 4)
                end = char.IsHighSurrogate(rest[LongestLine - 1]) ? LongestLine - 1 : LongestLine;
            lines.Add(rest[..end]);
            rest = rest[end..];
        }

        return [.. lines, Format.Shorten(rest, LongestLine)];
    }
}
