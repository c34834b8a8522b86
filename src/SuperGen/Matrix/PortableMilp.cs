using System.Globalization;
using System.Text;
using SuperGen.Collecting;

namespace SuperGen.Matrix;

/// <summary>
/// Rewrites a MILP into what every reader of LP and MPS files takes in the same way: plain names, no ranged or empty
/// rows, and the objective's constant as the cost of a column that is fixed at 1.
/// </summary>
internal static class PortableMilp
{
    public const string ObjectiveName = "objective";

    // CBC refuses names of more than 100 characters. The rest is room for a suffix.
    private const int LongestName = 88;

    private static readonly string[] Keywords =
    [
        ObjectiveName, "min", "minimize", "minimise", "minimum", "max", "maximize", "maximise", "maximum", "subject", "such", "to", "that",
        "st", "s.t.", "st.", "bound", "bounds", "free", "inf", "infinity", "nan", "gen", "general", "generals", "int", "integer", "integers",
        "bin", "binary", "binaries", "semi", "semis", "sos", "end", "rhs", "marker",
    ];

    /// <param name="source">The MILP.</param>
    /// <param name="namesMayBeNumbers">Whether the format lets a reader take a name for a number.</param>
    public static NamedMilp Of(NamedMilp source, bool namesMayBeNumbers = false)
    {
        var from = source.Matrix;
        var to = new SparseMilp(from.Columns.Copy(), new(from.Rows.Count), new Terms(from.Terms.Count));
        List<string> columns = [.. source.Columns], rows = [];
        var needsRow = from.Rows.Count == 0;
        var one = to.Columns.Count;
        if (from.Offset != 0 || needsRow || from.Rows.Span.ToArray().Any(row => row.Start == row.End))
        {
            to.Columns.Add(new(1, 1, from.Offset, default, IsInteger: false));
            columns.Add("Constant");
        }

        for (var index = 0; index < from.Rows.Count; index++)
        {
            var (row, name) = (from.Rows[index], source.Rows[index]);
            var ranged = row.Lower != row.Upper && double.IsFinite(row.Lower) && double.IsFinite(row.Upper);
            if (ranged)
                Add(row with { Upper = double.PositiveInfinity }, name + ".Min");
            Add(ranged ? row with { Lower = double.NegativeInfinity } : row, ranged ? name + ".Max" : name);
        }

        if (needsRow)
            Add(new(0, 0, 0, 0, default), "Constant");
        return new(to, Legal(source.Title), LegalAndUnique(columns), LegalAndUnique(rows), source.Maximizes);

        string[] LegalAndUnique(List<string> names) => UniqueNames.Of(
            names.Select(Legal).Select(name => namesMayBeNumbers && StartsLikeNumber(name) ? "_" + name : name),
            "_",
            new HashSet<string>(Keywords, StringComparer.OrdinalIgnoreCase));

        void Add(MatrixRow row, string name)
        {
            to.AppendTermsOf(from, row);
            var shift = row.Start == row.End ? 1 : 0;
            if (shift == 1)
                to.Terms.Append(one, 1);
            to.AddRow(row.Lower + shift, row.Upper + shift, default);
            rows.Add(name);
        }
    }

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    // HiGHS tries C's strtod on each word, and that reads the start of Inflow or Nanofilter as a number.
    private static bool StartsLikeNumber(string name) =>
        name.StartsWith("inf", StringComparison.OrdinalIgnoreCase) || name.StartsWith("nan", StringComparison.OrdinalIgnoreCase);

    private static string Legal(string name)
    {
        var text = new StringBuilder();
        foreach (var letter in name)
        {
            text.Append(letter switch
            {
                '[' or '(' => '(',
                ']' or ')' => ')',
                '.' or ',' or '@' or '#' => letter,
                _ => char.IsAsciiLetterOrDigit(letter) ? letter : '_',
            });
        }

        // A name may not start like a number or like its exponent.
        if (!char.IsAsciiLetter(text[0]) || (text[0] is 'e' or 'E' && (text.Length == 1 || char.IsAsciiDigit(text[1]))))
            text.Insert(0, '_');
        const int Half = LongestName / 2;
        return text.Length <= LongestName ? text.ToString() : $"{text.ToString(0, Half - 2)}..{text.ToString(text.Length - Half, Half)}";
    }
}
