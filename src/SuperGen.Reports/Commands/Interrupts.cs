using System.Runtime.InteropServices;

namespace SuperGen.Reports.Commands;

/// <summary>The first Ctrl+C or SIGTERM asks the run to stop and report. A later one ends the process as usual.</summary>
internal sealed class Interrupts : IDisposable
{
    // `dotnet run` and `timeout` pass on a signal that this process also gets directly; that is still one request.
    private const long EchoMilliseconds = 500;

    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] registrations;
    private long firstSignal;

    public Interrupts(bool listen, CancellationToken cancellationToken)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Token = source.Token;
        registrations = listen
            ? [PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop)]
            : [];
    }

    public CancellationToken Token { get; }

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        var now = Environment.TickCount64;
        var first = Interlocked.CompareExchange(ref firstSignal, now, 0);
        signal.Cancel = first == 0 || now - first < EchoMilliseconds;
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The run ended as the signal came.
        }
    }
}
