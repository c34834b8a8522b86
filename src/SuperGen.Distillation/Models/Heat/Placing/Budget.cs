namespace SuperGen.Distillation.Models;

/// <summary>How long the placing may go on. It counts steps, so that without a time limit every machine gives the same answer.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    // About a minute.
    private long stepsLeft = 500_000_000;

    public bool IsSpent => stepsLeft < 0 || cancellation.IsCancellationRequested;

    public bool TakeStep()
    {
        stepsLeft--;
        return !IsSpent;
    }
}
