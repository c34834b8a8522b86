using System.Text.Json;
using SuperGen.Tool.Tests.Sweep;

namespace SuperGen.Tool.Tests.Distill;

/// <summary>Runs <c>supergen distill</c> in this process, on the sample data or on a changed copy of it.</summary>
internal static class Distilling
{
    public static Ended Run(string input, params string[] args)
    {
        using StringWriter output = new(), error = new();
        var exitCode = Program.Run(["distill", Path.IsPathRooted(input) ? input : Workplace.Data(input), .. args], output, error);
        return new(exitCode, output.ToString(), error.ToString());
    }

    public static JsonElement Json(this Ended run, int exitCode = 0)
    {
        Assert.True(run.ExitCode == exitCode, $"Exit code {run.ExitCode}: {run.Error}");
        return JsonElement.Parse(run.Output);
    }

    public static JsonElement[] List(this JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray()];

    public static string[] Texts(this JsonElement json, string name) => [.. json.List(name).Select(item => item.GetString()!)];

    public static string? Text(this JsonElement json, string name) => json.GetProperty(name).GetString();

    public static double Number(this JsonElement json, string name) => Math.Round(json.GetProperty(name).GetDouble(), 3);

    /// <summary>Copies a sample case, and passes each table's name and lines through a change.</summary>
    public static string Changed(this Workplace place, string name, Func<string, string[], IEnumerable<string>> change)
    {
        var folder = Directory.CreateDirectory(place[name]).FullName;
        foreach (var file in Directory.GetFiles(Workplace.Data(name), "*.csv"))
            File.WriteAllLines(Path.Join(folder, Path.GetFileName(file)), change(Path.GetFileNameWithoutExtension(file), File.ReadAllLines(file)));
        return folder;
    }
}
