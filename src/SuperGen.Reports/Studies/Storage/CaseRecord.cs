using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>The stored result of one case: a line of JSON that ends with a check of itself and of its study.</summary>
internal sealed record CaseRecord(int Index, SolveStatus Status, double? Objective, IReadOnlyList<string> Design, string? Reason = null)
{
    private const string CheckField = ",\"check\":\"";

    // These words are stored, so they do not follow the enum's names.
    private static readonly Dictionary<SolveStatus, string> Words = new()
    {
        [SolveStatus.Optimal] = "optimal",
        [SolveStatus.Feasible] = "feasible",
        [SolveStatus.Infeasible] = "infeasible",
        [SolveStatus.Unbounded] = "unbounded",
        [SolveStatus.Stopped] = "stopped",
        [SolveStatus.Failed] = "failed",
    };

    private static readonly Dictionary<string, SolveStatus> Statuses = Words.ToDictionary(pair => pair.Value, pair => pair.Key);

    /// <summary>The values of the model's named results, if there is a design.</summary>
    public IReadOnlyList<(string Path, double Value)> Results { get; init; } = [];

    /// <summary>The solve's warnings. They are told, and not stored.</summary>
    public IReadOnlyList<(string Id, string Text)> Warnings { get; init; } = [];

    public static string WordFor(SolveStatus status) => Words[status];

    public static CaseRecord Failure(int index, string reason) => new(index, SolveStatus.Failed, null, [], reason);

    /// <summary>Null for a line that is torn, damaged or from another study.</summary>
    public static CaseRecord? Parse(string line, string studyId)
    {
        var check = line.LastIndexOf(CheckField, StringComparison.Ordinal);
        if (check < 0 || line != Sealed(line[..check], studyId))
        {
            return null;
        }

        try
        {
            using var document = JsonDocument.Parse(line);
            var root = document.RootElement;
            return new(
                root.GetProperty("case").GetInt32() - 1,
                Statuses[root.GetProperty("status").GetString() ?? ""],
                root.TryGetProperty("objective", out var objective) ? objective.GetDouble() : null,
                root.TryGetProperty("design", out var design) ? [.. design.EnumerateArray().Select(part => part.ToString())] : [],
                root.TryGetProperty("reason", out var reason) ? reason.GetString() : null)
            {
                Results = root.TryGetProperty("results", out var results)
                    ? [.. results.EnumerateObject().Select(result => (result.Name, result.Value.GetDouble()))]
                    : [],
            };
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>The line, without its end.</summary>
    public string ToLine(string studyId)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("case", Index + 1);
            json.WriteString("status", WordFor(Status));
            if (Objective is { } objective)
            {
                json.WriteNumber("objective", objective);
                json.WriteStartArray("design");
                foreach (var part in Design)
                {
                    json.WriteStringValue(part);
                }

                json.WriteEndArray();
            }

            WriteResults(json);
            if (Reason is not null)
            {
                json.WriteString("reason", Reason);
            }
        }

        return Sealed(Encoding.UTF8.GetString(buffer.WrittenSpan), studyId);
    }

    private static string Sealed(string fields, string studyId) =>
        $"{fields}{CheckField}{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(studyId + fields)), 0, 8)}\"}}";

    private void WriteResults(Utf8JsonWriter json)
    {
        if (Results.Count == 0)
            return;
        json.WriteStartObject("results");
        foreach (var (path, value) in Results.Where(result => double.IsFinite(result.Value)))
            json.WriteNumber(path, value);
        json.WriteEndObject();
    }
}
