using System.Text.RegularExpressions;

namespace SuperGen.Distillation;

/// <summary>Sees through the ways in which people head a column.</summary>
internal static partial class Heading
{
    private const int Longest = 200;

    /// <summary>3 for the field's own name, 2 for that name before a unit without brackets, 1 for another word for it, else 0.</summary>
    public static int Match(string heading, Field field)
    {
        if (heading.Length > Longest)
        {
            return 0;
        }

        var bare = Bracketed().Replace(heading, " ").Trim();
        var (whole, start, name) = (Names.Word(bare), Names.Word(TrailingUnit().Replace(bare, "")), Names.Word(field.Name));
        if (whole == name)
        {
            return 3;
        }

        return start == name ? 2 : start == name + "s" || field.Synonyms.Contains(whole) || field.Synonyms.Contains(start) ? 1 : 0;
    }

    /// <summary>C or F, where a heading names that scale of temperature, and not kelvin too.</summary>
    public static char? Scale(string heading) =>
        Kelvin().IsMatch(heading) ? null : Celsius().IsMatch(heading) ? 'C' : Fahrenheit().IsMatch(heading) ? 'F' : null;

    [GeneratedRegex(@"[(\[{（].*[)\]}）]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"([,/]|[ _](in|per)[ _]|[ _]([°º℃℉\p{Sc}]|(k|c|f|kelvin|celsius|fahrenheit|deg[a-z]*|k?mol[a-z]*|kg[a-z]*|[kmg]?[wj]|usd|eur|gbp)(?![a-z]))).*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(@"kelvin|(?<![a-z])k(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Kelvin();

    [GeneratedRegex(@"℃|celsius|centigrade|(?<![a-z])(deg(rees?)?|[oº])?c(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Celsius();

    [GeneratedRegex(@"℉|fahrenheit|(?<![a-z])(deg(rees?)?|[oº])?f(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Fahrenheit();
}
