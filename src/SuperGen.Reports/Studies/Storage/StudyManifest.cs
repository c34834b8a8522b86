using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>study.json: all that decides a study's results, so that results of two studies are never mixed.</summary>
internal sealed record StudyManifest(
    int Cases, IReadOnlyList<string> Columns, string Values, string Input, IReadOnlyDictionary<string, string> Options, string? Equations)
{
    private const string Format = "supergen-study";
    private const int Version = 1;

    /// <summary>What the records' checks start from. It is read back from the file, never worked out again.</summary>
    public string Id { get; private init; } =
        Hash([Values, Input + Equations, .. Columns, .. Options.Select(option => $"{option.Key}={option.Value}")]);

    public static StudyManifest Of(CaseTable cases, string input, IReadOnlyDictionary<string, string> options, string? equations) =>
        new(cases.Count, [.. cases.Headings], cases.Fingerprint(), input, options, equations);

    public static StudyManifest Read(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var document = JsonDocument.Parse(stream);
            var root = document.RootElement;
            if (Text("format") != Format)
            {
                throw new FormatException();
            }

            if (root.GetProperty("version").GetInt32() is not Version and var version)
            {
                throw new BadInputException(string.Create(
                    CultureInfo.InvariantCulture,
                    $"{path} has format version {version}, and this release reads version {Version}. Update SuperGen, or choose another folder. Nothing was changed."));
            }

            var columns = root.GetProperty("columns").EnumerateArray().Select(column => column.ToString());
            var options = root.GetProperty("options").EnumerateObject()
                .ToDictionary(option => option.Name, option => option.Value.ToString());
            var equations = root.TryGetProperty("equations", out _) ? Text("equations") : null;
            var cases = root.GetProperty("cases").GetInt32();
            return new(cases, [.. columns], Text("values"), Text("input"), options, equations) { Id = Text("id") };

            string Text(string name) => root.GetProperty(name).ToString();
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new BadInputException($"{path} is damaged, or is not from SuperGen. Choose another folder. Nothing was changed.", error);
        }
    }

    public void Write(Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteString("format", Format);
            json.WriteNumber("version", Version);
            json.WriteString("id", Id);
            json.WriteNumber("cases", Cases);
            json.WriteStartArray("columns");
            foreach (var column in Columns)
            {
                json.WriteStringValue(column);
            }

            json.WriteEndArray();
            json.WriteString("values", Values);
            json.WriteString("input", Input);
            if (Equations is not null)
            {
                json.WriteString("equations", Equations);
            }

            json.WriteStartObject("options");
            foreach (var (name, value) in Options)
            {
                json.WriteString(name, value);
            }

            json.WriteEndObject();
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>How this study, the stored one, differs from the one that is asked for.</summary>
    public IEnumerable<string> DifferencesFrom(StudyManifest wanted)
    {
        if (Input != wanted.Input)
        {
            yield return "its input tables were different";
        }
        else if (Equations != wanted.Equations)
        {
            yield return "its model had other equations";
        }

        if (!Columns.SequenceEqual(wanted.Columns))
        {
            yield return $"its columns are {string.Join(", ", Columns)}";
        }
        else if (Cases != wanted.Cases)
        {
            yield return string.Create(CultureInfo.InvariantCulture, $"it has {Cases} cases, not {wanted.Cases}");
        }
        else if (Values != wanted.Values)
        {
            yield return "its cases have other values";
        }

        foreach (var name in Options.Keys.Union(wanted.Options.Keys))
        {
            var (stored, asked) = (Options.GetValueOrDefault(name, "not set"), wanted.Options.GetValueOrDefault(name, "not set"));
            if (stored != asked)
            {
                yield return $"--{name} was {stored} and is now {asked}";
            }
        }
    }

    private static string Hash(string[] parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', parts))), 0, 16);
}
