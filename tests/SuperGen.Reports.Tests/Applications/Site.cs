using System.Diagnostics;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Tests.Commands;
using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

/// <summary>A folder with the boiler house's table, and ways to run programs on it.</summary>
internal sealed class Site : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public Site(string table = BoilerHouse.Table) => Write("data/boilers.csv", table);

    public string Data => scratch["data"];

    public string Out => scratch["out"];

    public string[] Results => File.ReadAllLines(scratch["out/results.csv"]);

    public string this[string name] => scratch[name];

    public static CommandRun Run(params string[] args) => Run(BoilerHouse.From, args);

    public static CommandRun Run(Func<TableSet, Model> model, params string[] args) => Run(new TableApplication(model), args);

    public static CommandRun Run(ModelApplication application, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = ModelCommand.Run(args, application, output, error);
        return new(code, output.ToString(), error.ToString());
    }

    /// <summary>Runs <see cref="Program"/> as a process of its own.</summary>
    public static async Task<CommandRun> Execute(params string[] args)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using var process = System.Diagnostics.Process.Start(new ProcessStartInfo(host, [typeof(Site).Assembly.Location, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        await using var stop = patience.Token.Register(process.Kill);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(scratch[name])!);
        File.WriteAllText(scratch[name], text);
        return scratch[name];
    }

    public void Dispose() => scratch.Dispose();
}
