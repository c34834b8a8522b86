namespace SuperGen.Reports.Commands;

/// <summary>
/// Sends to standard error what others print while a model is built and solved, so that JSON stands alone: the
/// model's own <see cref="Console"/> calls, and what a solver's native code prints although it is silenced.
/// </summary>
internal sealed class StrayOutput : IDisposable
{
    private readonly TextWriter console = Console.Out;
    private readonly NativeDetour? native = NativeDetour.OutputToErrors();

    private StrayOutput() => Console.SetOut(Console.Error);

    public static StrayOutput? If(bool printsJson, Terminal terminal) => printsJson && terminal.Output == Console.Out ? new() : null;

    public void Dispose()
    {
        native?.Dispose();
        Console.SetOut(console);
    }
}
