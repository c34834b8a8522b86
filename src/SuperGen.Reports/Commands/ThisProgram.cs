using System.Runtime.InteropServices;

namespace SuperGen.Reports.Commands;

/// <summary>How to start the running program again, for Slurm's jobs and for a sweep's worker processes.</summary>
/// <param name="Words">The executable, and any arguments that the program takes for itself before it hands on the rest.</param>
/// <param name="Arguments">The arguments that it handed on.</param>
/// <param name="IsCertain">
/// Whether those came from its own command line. If not, it may be a test host, which must not be started again.
/// </param>
internal sealed record ThisProgram(IReadOnlyList<string> Words, IReadOnlyList<string> Arguments, bool IsCertain)
{
    public static ThisProgram Given(IReadOnlyList<string> args)
    {
        var line = Environment.GetCommandLineArgs();
        var isCertain = line.Length > args.Count && line.TakeLast(args.Count).SequenceEqual(args);
        return new([.. Executable(line[0]), .. isCertain ? line[1..^args.Count] : []], args, isCertain);
    }

    /// <summary>This very program on this very runtime, since a job's PATH may find another or none.</summary>
    private static string[] Executable(string entry)
    {
        var hostName = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", hostName));
        var isHosted = entry.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(entry)
            && Path.GetDirectoryName(entry) != Path.TrimEndingDirectorySeparator(RuntimeEnvironment.GetRuntimeDirectory());
        return isHosted && File.Exists(host) ? [host, Path.GetFullPath(entry)] : [Environment.ProcessPath!];
    }
}
