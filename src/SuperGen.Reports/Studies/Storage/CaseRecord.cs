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

    public static string WordFor(SolveStatus status) => Words[status];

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
                root.TryGetProperty("reason", out var reason) ? reason.GetString() : null);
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

            if (Reason is not null)
            {
                json.WriteString("reason", Reason);
            }
        }

        return Sealed(Encoding.UTF8.GetString(buffer.WrittenSpan), studyId);
    }

    private static string Sealed(string fields, string studyId) =>
        $"{fields}{CheckField}{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(studyId + fields)), 0, 8)}\"}}";
}
