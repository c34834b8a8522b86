using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SuperGen.Reports.Results;

/// <summary>JSON without reflection, which a one-file app does not have.</summary>
public static class JsonText
{
    /// <summary>One indented object, in ASCII, so that no console's code page can garble it.</summary>
    internal static string ForConsole(Action<Utf8JsonWriter> fields)
    {
        var text = new StringBuilder();
        foreach (var letter in Write(fields, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            _ = char.IsAscii(letter) ? text.Append(letter) : text.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:X4}");
        return text.ToString();
    }

    /// <summary>One object with <c>&lt;</c> and <c>&amp;</c> escaped, so that it can stand in a script element.</summary>
    internal static string ForPage(Action<Utf8JsonWriter> fields) => Write(fields, default);

    /// <summary>Null where JSON has no number. Fourteen digits hide the last bits' noise.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, double.Parse(number.ToString("G14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0);
        else
            json.WriteNull(name);
    }

    /// <summary>A list of texts.</summary>
    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    /// <summary>A list with an object for each item, whose fields the action writes.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            fields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static string Write(Action<Utf8JsonWriter> fields, JsonWriterOptions options)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, options))
        {
            json.WriteStartObject();
            fields(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
