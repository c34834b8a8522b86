namespace SuperGen.Tables;

/// <summary>Input that cannot be used. The message lists the mistakes, one on a line.</summary>
public class TableException : Exception
{
    private const int ListedForEachFile = 200;

    /// <summary>Refuses the input for these mistakes.</summary>
    public TableException(params IReadOnlyList<TableProblem> problems)
        : base(string.Join('\n', problems.GroupBy(problem => problem.File).SelectMany(Listed))) => Problems = problems;

    /// <summary>Refuses a whole file.</summary>
    public TableException(string file, string message)
        : this(new TableProblem(file, null, null, message))
    {
    }

    /// <summary>Every mistake, table by table and row by row.</summary>
    public IReadOnlyList<TableProblem> Problems { get; }

    private static IEnumerable<TableProblem> Listed(IGrouping<string, TableProblem> file)
    {
        var unlisted = file.Count() - ListedForEachFile;
        return unlisted > 0 ? file.Take(ListedForEachFile).Append(new(file.Key, null, null, $"And {unlisted} more.")) : file;
    }
}
