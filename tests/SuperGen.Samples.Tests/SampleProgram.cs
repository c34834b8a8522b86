using System.Diagnostics;

namespace SuperGen.Samples.Tests;

internal static class SampleProgram
{
    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, $"{name}.dll");

    /// <summary>Runs a sample as a user does, in a culture that writes decimal commas.</summary>
    public static Task<(int Code, string Output, string Errors)> Run(string name, params string[] arguments) =>
        Start("", "de_DE.UTF-8", [PathOf(name), .. arguments]);

    /// <summary>Runs a program that lies beside the tests and uses their libraries, in a culture that writes decimal points.</summary>
    public static Task<(int Code, string Output, string Errors)> RunIn(string folder, string program, string[] arguments)
    {
        var tests = Path.ChangeExtension(typeof(SampleProgram).Assembly.Location, null);
        string[] host = ["exec", "--runtimeconfig", $"{tests}.runtimeconfig.json", "--depsfile", $"{tests}.deps.json"];
        return Start(folder, "C.UTF-8", [.. host, program, .. arguments]);
    }

    private static async Task<(int Code, string Output, string Errors)> Start(string folder, string culture, string[] arguments)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
            Environment = { ["LC_ALL"] = culture },
        };
        using var process = Process.Start(start)!;
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        await using var stop = patience.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, (await output).ReplaceLineEndings("\n"), await errors);
    }
}
