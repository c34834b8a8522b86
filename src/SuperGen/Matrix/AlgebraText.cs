using System.Text;
using SuperGen.Collecting;

namespace SuperGen.Matrix;

/// <summary>
/// A MILP as algebra, for snapshots. It has no counts and no numbering, and each term of the objective has a line, so
/// that a change to the model shows only where it has an effect.
/// </summary>
internal static class AlgebraText
{
    public static string Of(NamedMilp milp)
    {
        var (matrix, text) = (milp.Matrix, new StringBuilder(milp.Maximizes ? "maximize\n" : "minimize\n"));
        for (var column = 0; column < matrix.Columns.Count; column++)
        {
            if (matrix.Columns[column].Cost != 0)
                AppendTerm(text.Append(' '), milp.Sign * matrix.Columns[column].Cost, milp.Columns[column]).Append('\n');
        }

        if (matrix.Offset != 0)
            text.Append(milp.Sign * matrix.Offset < 0 ? "  - " : "  + ").Append(Numbers.Text(Math.Abs(matrix.Offset))).Append('\n');

        text.Append("subject to\n");
        for (var index = 0; index < matrix.Rows.Count; index++)
        {
            var row = matrix.Rows[index];
            text.Append("  ").Append(milp.Rows[index]).Append(": ").Append(Between(row.Lower, Sum(matrix.Terms, row.Start, row.End, column => milp.Columns[column]), row.Upper)).Append('\n');
        }

        text.Append("where\n");
        for (var index = 0; index < matrix.Columns.Count; index++)
        {
            var (column, name) = (matrix.Columns[index], milp.Columns[index]);
            text.Append("  ").Append(column is { IsInteger: true, Lower: 0, Upper: 1 }
                ? $"{name} binary"
                : Between(column.Lower, name, column.Upper) + (column.IsInteger ? " integer" : "")).Append('\n');
        }

        return text.ToString();
    }

    public static string Sum(Terms terms, int start, int end, Func<int, string> nameOf)
    {
        var text = new StringBuilder();
        for (var term = start; term < end; term++)
            AppendTerm(text, terms.Coefficients[term], nameOf(terms.Indexes[term]));
        return text.Length == 0 ? "0" : (text[1] == '-' ? "-" : "") + text.ToString(3, text.Length - 3);
    }

    private static StringBuilder AppendTerm(StringBuilder text, double coefficient, string name)
    {
        var size = Numbers.Text(Math.Abs(coefficient));
        return text.Append(coefficient < 0 ? " - " : " + ").Append(size == "1" ? "" : size + " ").Append(name);
    }

    private static string Between(double lower, string middle, double upper) => (double.IsFinite(lower), double.IsFinite(upper)) switch
    {
        _ when lower == upper => $"{middle} = {Numbers.Text(upper)}",
        (true, true) => $"{Numbers.Text(lower)} <= {middle} <= {Numbers.Text(upper)}",
        (true, false) => $"{middle} >= {Numbers.Text(lower)}",
        (false, true) => $"{middle} <= {Numbers.Text(upper)}",
        _ => $"{middle} free",
    };
}
