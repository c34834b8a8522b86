using SuperGen.Tables;

namespace SuperGen.Distillation;

/// <summary>Input that cannot be used. The message lists the mistakes, one on a line.</summary>
public sealed class InputException : TableException
{
    internal InputException(params IReadOnlyList<TableProblem> problems)
        : base(problems) => Problems = [.. problems.Select(InputProblem.Of)];

    internal InputException(string file, string message)
        : this(new TableProblem(file, null, null, message))
    {
    }

    /// <summary>For a mistake that lies in no file, such as an option that a model cannot honour.</summary>
    internal InputException(string message)
        : this("", message)
    {
    }

    /// <summary>Every mistake, table by table and row by row.</summary>
    public new IReadOnlyList<InputProblem> Problems { get; }

    /// <summary>Runs a step of the general table reader, and throws its refusal as this type, which callers catch.</summary>
    internal static T Around<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (TableException refusal) when (refusal is not InputException)
        {
            throw new InputException(refusal.Problems);
        }
    }
}
