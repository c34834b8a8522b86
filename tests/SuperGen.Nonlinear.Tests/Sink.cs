namespace SuperGen.Nonlinear.Tests;

/// <summary>Takes progress on the solver's own thread, as <see cref="Progress{T}"/> does not.</summary>
internal sealed class Sink(Action<SolveProgress> take) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => take(value);
}
