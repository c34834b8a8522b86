namespace SuperGen.Distillation;

/// <summary>Input that cannot be used. The message lists every mistake, one on a line.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<InputProblem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal InputException(string file, string message)
        : this(new InputProblem(file, null, null, message))
    {
    }

    /// <summary>The mistakes, table by table and row by row.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }
}
