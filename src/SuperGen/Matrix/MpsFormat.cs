using SuperGen.Collecting;
using static SuperGen.Matrix.PortableMilp;

namespace SuperGen.Matrix;

/// <summary>The free MPS format. It always minimizes: GLPK refuses an OBJSENSE section, and CBC ignores it.</summary>
internal static class MpsFormat
{
    public static void Write(NamedMilp source, TextWriter writer)
    {
        var milp = Of(source);
        var rows = milp.Matrix.Rows;
        if (milp.Maximizes)
            writer.Write("* The model maximizes. This file minimizes the negative of its objective.\n");
        writer.Write($"NAME {milp.Title} FREE\nROWS\n N {ObjectiveName}\n");
        for (var row = 0; row < rows.Count; row++)
            writer.Write($" {(rows[row].Lower == rows[row].Upper ? 'E' : double.IsFinite(rows[row].Upper) ? 'L' : 'G')} {milp.Rows[row]}\n");

        WriteColumns(milp, writer);

        writer.Write("RHS\n");
        for (var row = 0; row < rows.Count; row++)
        {
            if ((double.IsFinite(rows[row].Upper) ? rows[row].Upper : rows[row].Lower) is var right and not 0)
                writer.Write($" RHS {milp.Rows[row]} {Exact(right)}\n");
        }

        // Both bounds are always written, because readers differ on the defaults of an integer column.
        writer.Write("BOUNDS\n");
        for (var index = 0; index < milp.Columns.Length; index++)
        {
            var (column, name) = (milp.Matrix.Columns[index], milp.Columns[index]);
            writer.Write(
                column.Lower == column.Upper ? $" FX BOUND {name} {Exact(column.Upper)}\n"
                : !double.IsFinite(column.Lower) && !double.IsFinite(column.Upper) ? $" FR BOUND {name}\n"
                : (double.IsFinite(column.Lower) ? $" LO BOUND {name} {Exact(column.Lower)}\n" : $" MI BOUND {name}\n")
                    + (double.IsFinite(column.Upper) ? $" UP BOUND {name} {Exact(column.Upper)}\n" : $" PL BOUND {name}\n"));
        }

        writer.Write("ENDATA\n");
    }

    private static void WriteColumns(NamedMilp milp, TextWriter writer)
    {
        var matrix = milp.Matrix;
        var rowOfTerm = new int[matrix.Terms.Count];
        for (var row = 0; row < matrix.Rows.Count; row++)
            rowOfTerm.AsSpan(matrix.Rows[row].Start..matrix.Rows[row].End).Fill(row);
        using var scratch = new Scratch();
        var termsOfColumn = Buckets.Of(matrix.Columns.Count, matrix.Terms.Indexes.AsSpan(0, matrix.Terms.Count), scratch);

        writer.Write("COLUMNS\n");
        var inIntegers = false;
        for (var index = 0; index <= matrix.Columns.Count; index++)
        {
            if (inIntegers != (index < matrix.Columns.Count && matrix.Columns[index].IsInteger))
                writer.Write((inIntegers = !inIntegers) ? " MARKER 'MARKER' 'INTORG'\n" : " MARKER 'MARKER' 'INTEND'\n");
            if (index == matrix.Columns.Count)
                break;
            if (matrix.Columns[index].Cost != 0 || termsOfColumn[index].IsEmpty)
                writer.Write($" {milp.Columns[index]} {ObjectiveName} {Exact(matrix.Columns[index].Cost)}\n");
            foreach (var term in termsOfColumn[index])
                writer.Write($" {milp.Columns[index]} {milp.Rows[rowOfTerm[term]]} {Exact(matrix.Terms.Coefficients[term])}\n");
        }
    }
}
