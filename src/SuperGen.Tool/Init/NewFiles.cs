using SuperGen.Distillation;

namespace SuperGen.Tool.Init;

/// <summary>Writes a set of files: all of them whole or none, and never over a file that exists.</summary>
internal static class NewFiles
{
    /// <param name="files">The files, all in one folder.</param>
    /// <param name="rivals">Other files that stand in the way.</param>
    public static void Write(IReadOnlyList<(string Path, byte[] Bytes)> files, IEnumerable<string> rivals)
    {
        var taken = files.Select(file => file.Path).Where(Path.Exists).Union(rivals)
            .Select(path => new InputProblem(path, null, null, "It exists already, so nothing was written. Move it away, or choose another folder."));
        new Findings { Errors = [.. taken] }.ThrowIfAnyError();

        var folder = Path.GetDirectoryName(Path.GetFullPath(files[0].Path))!;
        var drafts = files.Select(_ => Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp")).ToList();
        List<string> written = [];
        try
        {
            Directory.CreateDirectory(folder);
            foreach (var (file, draft) in files.Zip(drafts))
            {
                File.WriteAllBytes(draft, file.Bytes);
            }

            foreach (var (file, draft) in files.Zip(drafts))
            {
                File.Move(draft, file.Path, overwrite: false);
                written.Add(file.Path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            drafts.Concat(written).Where(File.Exists).ToList().ForEach(File.Delete);
            throw new InputException(folder, $"The tables cannot be written here, so none was: {error.Message}");
        }
    }
}
