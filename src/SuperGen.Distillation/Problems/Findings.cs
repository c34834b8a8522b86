namespace SuperGen.Distillation;

/// <summary>Gathers mistakes and warnings, so that the user gets them all at once.</summary>
internal sealed class Findings
{
    public List<InputProblem> Errors { get; init; } = [];

    public List<InputProblem> Warnings { get; init; } = [];

    public static List<InputProblem> InOrder(IEnumerable<InputProblem> problems) =>
        [.. problems.GroupBy(problem => problem.File).SelectMany(file => file.OrderBy(problem => problem.Row ?? int.MaxValue))];

    public Findings Copy() => new() { Errors = [.. Errors], Warnings = [.. Warnings] };

    /// <summary>Runs a step that may give up on one file, and keeps its reasons.</summary>
    public T? Try<T>(Func<T> step)
        where T : class?
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            Errors.AddRange(refusal.Problems);
            return null;
        }
    }

    public void ThrowIfAnyError()
    {
        if (Errors.Count > 0)
        {
            throw new InputException(InOrder(Errors));
        }
    }
}
