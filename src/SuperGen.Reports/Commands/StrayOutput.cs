using System.Runtime.InteropServices;

namespace SuperGen.Reports.Commands;

/// <summary>
/// Sends to standard error what others print while a model is built and solved, so that JSON stands alone: the
/// model's own <see cref="Console"/> calls and, on Unix, what a solver's native code prints although silenced.
/// </summary>
internal sealed class StrayOutput : IDisposable
{
    private const int StandardOutput = 1;
    private const int StandardError = 2;

    private readonly TextWriter console = Console.Out;
    private readonly int saved = -1;

    public StrayOutput()
    {
        Console.SetOut(Console.Error);
        if (!OperatingSystem.IsWindows() && (saved = Duplicate(StandardOutput)) >= 0)
            _ = Replace(StandardError, StandardOutput);
    }

    public void Dispose()
    {
        if (saved >= 0)
        {
            _ = Flush(0);
            _ = Replace(saved, StandardOutput);
            _ = Close(saved);
        }

        Console.SetOut(console);
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Replace(int source, int target);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);

    [DllImport("libc", EntryPoint = "fflush")]
    private static extern int Flush(nint stream);
}
