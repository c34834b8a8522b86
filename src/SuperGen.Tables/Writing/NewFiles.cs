namespace SuperGen.Tables;

/// <summary>Writes a set of files. If one fails, those that were new are taken away again.</summary>
internal static class NewFiles
{
    /// <param name="files">The files, all in one folder.</param>
    /// <param name="rivals">Other files that stand in the way.</param>
    /// <param name="overwrite">Whether the files themselves may exist.</param>
    public static void Write(IReadOnlyList<(string Path, byte[] Bytes)> files, IEnumerable<string> rivals, bool overwrite)
    {
        const string Taken = "It exists already, so nothing was written. Move it away, or choose another folder.";
        var paths = files.Select(file => file.Path).ToList();
        var inTheWay = overwrite ? rivals.Except(paths) : paths.Where(Path.Exists).Union(rivals);
        new Findings().Error([.. inTheWay.Select(path => new TableProblem(path, null, null, Taken))]);
        if (files.Count == 0)
        {
            return;
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(paths[0]))!;
        List<string> added = [];
        try
        {
            Directory.CreateDirectory(folder);
            foreach (var (path, bytes) in files)
            {
                var isNew = !Path.Exists(path);
                OutputFile.Write(path, stream => stream.Write(bytes));
                added.AddRange(isNew ? [path] : []);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            added.ForEach(File.Delete);
            throw new TableException(folder, $"The tables cannot be written here: {error.Message}");
        }
    }
}
