using System.Security.Cryptography;
using System.Text;
using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Hashes a problem's tables. Sweep folders store the hash, so the text that is hashed must never change.</summary>
internal static class ProblemFingerprint
{
    public static string Of(TableSet tables)
    {
        var lines = Schemas.All.SelectMany(schema => Lines(schema, tables.Read(schema)));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines))));
    }

    private static IEnumerable<string> Lines(TableSchema schema, InputTable table)
    {
        var temperature = schema.Columns.FirstOrDefault(column => column == Field.Temperature || column == Field.TemperatureDifference);
        var scale = temperature is null ? null : table.ScaleOf(temperature)?[0];
        return table.Rows.Select(row => $"{schema.Name}\t{scale}\t{string.Join('\t', schema.Columns.Select(column => Content(row, column)))}");
    }

    private static string Content(InputRow row, InputColumn column) =>
        column.Kind == CellKind.Number && row.ReadNumber(column).Value is { } value ? Quantities.Show(value) : row.Text(column);
}
