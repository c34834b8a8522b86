using System.Collections.Concurrent;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Sweeps;

/// <summary>What a sweep solves.</summary>
/// <param name="Title">The report's title.</param>
/// <param name="Cases">The cases.</param>
/// <param name="Input">A fingerprint of the data that the cases change.</param>
/// <param name="Options">Every option that can change a result, by its name on the command line.</param>
/// <param name="DesignHeading">What a design's parts are called, such as <c>splits</c>.</param>
/// <param name="Solve">Solves one case, on any thread.</param>
internal sealed record SweepPlan(
    string Title,
    CaseTable Cases,
    string Input,
    IReadOnlyDictionary<string, string> Options,
    string DesignHeading,
    Func<int, CancellationToken, CaseRecord> Solve)
{
    /// <summary>The way to solve cases that are models. Each kind of warning is told once, for the first case that has it.</summary>
    public static Func<int, CancellationToken, CaseRecord> Solving<TModel>(
        CaseTable cases, Func<int, TModel> model, SolveOptions options, Func<TModel, Solution, IReadOnlyList<string>> design, Action<string> warn)
        where TModel : Model
    {
        var told = new ConcurrentDictionary<string, bool>();
        return (index, stop) =>
        {
            var result = Study.SolveCase(index, model, options, stop);
            foreach (var warning in (result.Solution?.Warnings ?? []).Where(warning => told.TryAdd(warning.Id, true)))
                warn($"{cases.Describe(index)}, and perhaps others: {warning}");
            return new(index, result.Status, result.Objective, result.HasDesign ? design(result.Model, result.Solution) : [], result.Reason);
        };
    }
}
