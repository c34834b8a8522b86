using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>What a sweep solves.</summary>
/// <param name="Title">The report's title.</param>
/// <param name="Cases">The cases.</param>
/// <param name="Input">A fingerprint of the data that the cases change.</param>
/// <param name="Options">Every option that can change a result, by its name on the command line.</param>
/// <param name="Solve">Solves one case, on any thread.</param>
internal sealed record SweepPlan(
    string Title,
    CaseTable Cases,
    string Input,
    IReadOnlyDictionary<string, string> Options,
    Func<int, CancellationToken, CaseRecord> Solve)
{
    /// <summary>A fingerprint of the model, where its author may edit it between runs.</summary>
    public string? Equations { get; init; }

    public StudyWording Wording { get; init; } = new("design");

    /// <summary>Solves a case with no start, in case it is the start that crashes the solver.</summary>
    public Func<int, CancellationToken, CaseRecord>? SolveCold { get; init; }

    /// <summary>A case that throws fails by itself.</summary>
    public CaseRecord SolveOrFail(int index, CancellationToken stop, bool isCold = false)
    {
        try
        {
            return (isCold ? SolveCold ?? Solve : Solve)(index, stop);
        }
        catch (Exception error)
        {
            return CaseRecord.Failure(index, error.Message);
        }
    }
}
