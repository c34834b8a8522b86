using System.Runtime.InteropServices;

namespace SuperGen.Reports.Commands;

/// <summary>Until it is disposed, sends elsewhere what native code prints. On Windows it does nothing.</summary>
internal sealed class NativeDetour : IDisposable
{
    private const int StandardOutput = 1;
    private const int StandardError = 2;

    private readonly int stream;
    private readonly int saved;

    private NativeDetour(int stream, int destination)
    {
        this.stream = stream;
        if ((saved = Duplicate(stream)) >= 0)
            _ = Replace(destination, stream);
    }

    public static NativeDetour? OutputToErrors() => OperatingSystem.IsWindows() ? null : new(StandardOutput, StandardError);

    public static NativeDetour? DropErrors()
    {
        if (OperatingSystem.IsWindows())
            return null;
        using var nowhere = File.OpenHandle("/dev/null", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        return new(StandardError, (int)nowhere.DangerousGetHandle());
    }

    public void Dispose()
    {
        if (saved < 0)
            return;
        _ = Flush(0);
        _ = Replace(saved, stream);
        _ = Close(saved);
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
