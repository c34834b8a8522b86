using SuperGen.Distillation;
using SuperGen.Reports;
using SuperGen.Tables;

namespace SuperGen.Tool.Distill;

/// <summary><c>--write-splits</c>: saves the derived splits, and never over the input.</summary>
internal static class SplitsFile
{
    private static readonly string[] InputTables = ["components", "utilities", "economics", "columns", "pipes"];

    public static void Write(string path, DistillationProblem problem, TableSet input)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".csv" or ".xlsx"))
            throw new BadInputException("--write-splits must name a .csv or an .xlsx file.");
        if (!problem.IsDerived)
            throw new BadInputException($"--write-splits saves derived splits, and here they come from {input.SourceOf("splits")}.");
        if (InputTables.Where(input.Has).Any(table => Holds(path, input.SourceOf(table))))
            throw new BadInputException($"--write-splits: {path} is part of the input. Name another file.");
        TableWriter.Save(path, [problem.SplitsTable()], overwrite: true);
    }

    /// <summary>The source of a table in a workbook is the file's name, followed by the sheet's.</summary>
    private static bool Holds(string path, string source)
    {
        var sheet = source.LastIndexOf(", sheet ", StringComparison.Ordinal);
        var file = File.Exists(source) || sheet < 0 ? source : source[..sheet];
        return File.Exists(path) && Resolved(path).Equals(Resolved(file), StringComparison.OrdinalIgnoreCase);
    }

    private static string Resolved(string path) =>
        File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
