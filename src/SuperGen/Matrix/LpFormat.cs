using static SuperGen.Matrix.PortableMilp;

namespace SuperGen.Matrix;

/// <summary>The CPLEX LP format.</summary>
internal static class LpFormat
{
    // Some readers cut lines at 510 characters, and a term can take 130.
    private const int TermsOnALine = 3;

    public static void Write(NamedMilp source, TextWriter writer)
    {
        var milp = Of(source, namesMayBeNumbers: true);
        var (matrix, names) = (milp.Matrix, milp.Columns);

        // Every column is listed in the objective, as readers drop or refuse one that appears in the bounds alone.
        writer.Write($"\\ {milp.Title}\n{(milp.Maximizes ? "Maximize" : "Minimize")}\n {ObjectiveName}:");
        for (var column = 0; column < names.Length; column++)
            WriteTerm(writer, column, milp.Sign * matrix.Columns[column].Cost, names[column]);

        writer.Write("\nSubject To\n");
        for (var index = 0; index < matrix.Rows.Count; index++)
        {
            var row = matrix.Rows[index];
            writer.Write($" {milp.Rows[index]}:");
            for (var term = row.Start; term < row.End; term++)
                WriteTerm(writer, term - row.Start, matrix.Terms.Coefficients[term], names[matrix.Terms.Indexes[term]]);
            writer.Write(row.Lower == row.Upper ? $" = {Exact(row.Upper)}\n"
                : double.IsFinite(row.Upper) ? $" <= {Exact(row.Upper)}\n"
                : $" >= {Exact(row.Lower)}\n");
        }

        writer.Write("Bounds\n");
        for (var column = 0; column < names.Length; column++)
            writer.Write($" {Bounds(matrix.Columns[column], names[column])}\n");

        var integers = names.Where((_, column) => matrix.Columns[column].IsInteger).ToArray();
        if (integers.Length > 0)
            writer.Write($"Generals\n {string.Join("\n ", integers)}\n");
        writer.Write("End\n");
    }

    private static void WriteTerm(TextWriter writer, int position, double coefficient, string name)
    {
        if (position > 0 && position % TermsOnALine == 0)
            writer.Write("\n   ");
        writer.Write($" {(coefficient < 0 ? '-' : '+')} {Exact(Math.Abs(coefficient))} {name}");
    }

    private static string Bounds(Column column, string name) => (double.IsFinite(column.Lower), double.IsFinite(column.Upper)) switch
    {
        _ when column.Lower == column.Upper => $"{name} = {Exact(column.Upper)}",
        (true, true) => $"{Exact(column.Lower)} <= {name} <= {Exact(column.Upper)}",
        (true, false) => $"{name} >= {Exact(column.Lower)}",
        (false, true) => $"-inf <= {name} <= {Exact(column.Upper)}",
        _ => $"{name} free",
    };
}
