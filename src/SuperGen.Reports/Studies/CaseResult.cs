using System.Diagnostics.CodeAnalysis;

namespace SuperGen.Reports;

/// <summary>How one case of a <see cref="Study"/> ended.</summary>
/// <typeparam name="TCase">What describes a case.</typeparam>
/// <typeparam name="TModel">The model's class.</typeparam>
public sealed class CaseResult<TCase, TModel>
    where TModel : Model
{
    internal CaseResult(TCase @case, TModel? model = null, Solution? solution = null, Exception? error = null) =>
        (Case, Model, Solution, Error) = (@case, model, solution, error);

    /// <summary>The case.</summary>
    public TCase Case { get; }

    /// <summary>The case's model, or null if none was made.</summary>
    public TModel? Model { get; }

    /// <summary>The model's solution, or null if the case threw or the study was cancelled before it.</summary>
    public Solution? Solution { get; }

    /// <summary>What making or building the model threw, or null.</summary>
    public Exception? Error { get; }

    /// <summary>The solution's status. A case that threw has failed, and one that never ran is stopped.</summary>
    public SolveStatus Status => Solution?.Status ?? (Error is null ? SolveStatus.Stopped : SolveStatus.Failed);

    /// <summary>Why the case failed or stopped, or null.</summary>
    public string? Reason => Solution is { } solution ? solution.Reason : Error?.Message ?? "The study was cancelled before this case.";

    /// <summary>Whether there is a design whose values can be read.</summary>
    [MemberNotNullWhen(true, nameof(Model), nameof(Solution), nameof(Objective))]
    public bool HasDesign => Model is not null && Solution is not null && Objective is not null;

    /// <summary>The design's objective, or null without a design.</summary>
    public double? Objective => Solution is { HasDesign: true } solution ? solution.Objective : null;

    /// <summary>The paths of the conditional blocks that are on, in the model's order. Empty without a design.</summary>
    public IReadOnlyList<string> Design => field ??= Solution is { HasDesign: true } solution
        ? [.. solution.Structure.Blocks.Where(node => node.IsConditional && solution[node.Block]).Select(node => node.Path)]
        : [];
}
