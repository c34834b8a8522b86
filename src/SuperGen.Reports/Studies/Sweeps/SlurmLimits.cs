using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>What the cluster allows of a job array.</summary>
internal static partial class SlurmLimits
{
    /// <summary>The most tasks of an array that is numbered from 1; null if the cluster does not say.</summary>
    public static int? MostTasks()
    {
        try
        {
            return MostTasksIn(Run("scontrol", ["show", "config"]).Output);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    /// <summary>The highest index is one below MaxArraySize, and max_array_tasks may limit the count further.</summary>
    public static int? MostTasksIn(string configuration)
    {
        int? Read(Regex setting) =>
            int.TryParse(setting.Match(configuration).Groups[1].Value, CultureInfo.InvariantCulture, out var number) ? number : null;

        return new[] { Read(MaxArraySize()) - 1, Read(MaxArrayTasks()) }.Min();
    }

    /// <summary>Runs one of Slurm's programs to its end.</summary>
    public static (string Output, string Error) Run(string program, IEnumerable<string> arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (output.Trim(), error.GetAwaiter().GetResult().Trim());
    }

    [GeneratedRegex(@"^MaxArraySize\s*=\s*(\d+)", RegexOptions.Multiline)]
    private static partial Regex MaxArraySize();

    [GeneratedRegex(@"\bmax_array_tasks=(\d+)", RegexOptions.IgnoreCase)]
    private static partial Regex MaxArrayTasks();
}
