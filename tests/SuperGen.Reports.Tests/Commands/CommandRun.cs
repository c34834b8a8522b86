using System.Text.Json;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Tests.Commands;

/// <summary>What a model's command line printed and returned.</summary>
internal sealed record CommandRun(int Code, string Output, string Error)
{
    /// <summary>Throws unless the output is one JSON value and nothing else.</summary>
    public JsonElement Json => JsonElement.Parse(Output);

    public static CommandRun Of(Model model, params string[] args) => Of(model, new(), default, args);

    public static CommandRun Of(Model model, Presentation presentation, CancellationToken cancellationToken, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = CommandHost.Run(ModelCommandLine.CommandFor(model, presentation), args, output, error, cancellationToken: cancellationToken);
        return new(code, output.ToString(), error.ToString());
    }
}

internal static class JsonReading
{
    public static double Number(this JsonElement json, string name) => json.GetProperty(name).GetDouble();

    public static string? Text(this JsonElement json, string name) => json.GetProperty(name).GetString();

    public static JsonElement[] Items(this JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray()];

    public static string[] Texts(this JsonElement json, string name) => [.. json.Items(name).Select(item => item.GetString()!)];
}
