namespace SuperGen.Reports.Commands;

/// <summary>Finds, before a long solve, what would otherwise fail after it.</summary>
internal static class Preflight
{
    public static void Check(RunSettings settings)
    {
        foreach (var path in settings.Exports)
            CheckFile(path, "--export", ".lp", ".mps", ".osil");
        foreach (var path in settings.Flowsheets)
            CheckFile(path, "--flowsheet", Flowsheet.Extensions);
        foreach (var path in settings.Outputs)
            CheckFile(path, "--output", ".xlsx", ".csv");
        if (settings.Pareto is null && settings.Outputs.Any(IsCsv))
            throw new BadInputException(
                "--output: a .csv file holds the front of --pareto. For the tables of an answer, name an .xlsx file.");
        if (settings.Report is { } report)
            CheckFile(report, "--report", ".html", ".htm");
        if (settings is { DesignOnly: true, Flowsheets: [] })
            throw new BadInputException("--design-only needs --flowsheet.");
        CheckSolver(settings.SolveOptions);
    }

    public static bool IsCsv(string path) => Path.GetExtension(path).Equals(".csv", StringComparison.OrdinalIgnoreCase);

    public static void CheckSolver(SolveOptions options)
    {
        // The search for Gurobi logs each miss, in words that would bury ours.
        using var hush = options.Solver == Solver.Gurobi ? NativeDetour.DropErrors() : null;
        if (options.WhySolverIsUnavailable() is { } reason)
            throw new BadInputException($"--solver: {reason}");
    }

    /// <summary>Leaves the file as it is, and nothing beside it.</summary>
    public static void CheckWritable(string path, string option)
    {
        if (Obstacle(path) is { } obstacle)
            throw new BadInputException($"{option}: cannot write '{path}': {obstacle}");
    }

    private static void CheckFile(string path, string option, params string[] extensions)
    {
        if (!extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new BadInputException($"{option}: '{path}' must end in {string.Join(", ", extensions[..^1])} or {extensions[^1]}.");
        CheckWritable(path, option);
    }

    private static string? Obstacle(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (Directory.Exists(path))
                return "it is a folder.";
            if (file.Directory is not { Exists: true } folder)
                return $"the folder '{Path.GetDirectoryName(path)}' does not exist.";
            if (file.Exists && file.IsReadOnly)
                return "it is read-only.";

            // An existing file is replaced by one that is written beside it, so the folder must take a new file either way.
            var probe = file.Exists || file.LinkTarget is not null
                ? Path.Combine(folder.FullName, Path.GetRandomFileName())
                : file.FullName;
            new FileStream(probe, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
            return null;
        }
        catch (UnauthorizedAccessException)
        {
            return "permission is denied.";
        }
        catch (FileNotFoundException)
        {
            return "its folder does not take new files.";
        }
        catch (PathTooLongException)
        {
            return "the name is too long.";
        }
        catch (ArgumentException)
        {
            return "it is not a file name.";
        }
        catch (IOException fault)
        {
            return fault.Message;
        }
    }
}
