namespace SuperGen.Distillation;

/// <summary>Input that cannot be used. The message lists the mistakes, one on a line.</summary>
public sealed class InputException : Exception
{
    private const int ListedForEachFile = 200;

    internal InputException(params IReadOnlyList<InputProblem> problems)
        : base(string.Join('\n', problems.GroupBy(problem => problem.File).SelectMany(Listed))) => Problems = problems;

    internal InputException(string file, string message)
        : this(new InputProblem(file, null, null, message))
    {
    }

    /// <summary>For a mistake that lies in no file, such as an option that a model cannot honour.</summary>
    internal InputException(string message)
        : this("", message)
    {
    }

    /// <summary>Every mistake, table by table and row by row.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }

    private static IEnumerable<InputProblem> Listed(IGrouping<string, InputProblem> file)
    {
        var unlisted = file.Count() - ListedForEachFile;
        return unlisted > 0 ? file.Take(ListedForEachFile).Append(new(file.Key, null, null, $"And {unlisted} more.")) : file;
    }
}
