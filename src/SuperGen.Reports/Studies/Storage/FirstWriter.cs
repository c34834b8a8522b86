namespace SuperGen.Reports.Studies.Storage;

/// <summary>
/// Creates a file so that, of any number of processes that try at once, all end up with the first one's content.
/// <c>File.Move</c> without overwrite cannot do that: on Unix it looks first and renames afterwards. Renaming a folder onto one
/// that holds a file fails in a single step, so the content is first staked as a claim in a folder.
/// </summary>
internal static class FirstWriter
{
    public static void Write(string path, Action<Stream> write)
    {
        var (folder, name) = (Path.GetDirectoryName(path)!, Path.GetFileName(path));
        var claim = Path.Join(folder, $".{name}.claim");
        Stake(claim, name, write);

        // A claim is removed only once the file exists. So if the file is missing after a claim was read, that claim was the first.
        if (ContentOf(Path.Join(claim, name), unless: path) is { } content && !File.Exists(path))
            OutputFile.Write(path, stream => stream.Write(content));
        Remove(claim);
    }

    private static void Stake(string claim, string name, Action<Stream> write)
    {
        var draft = Directory.CreateDirectory($"{claim}-{Guid.NewGuid():N}").FullName;
        try
        {
            OutputFile.Write(Path.Join(draft, name), write);
            TryMove(draft, claim);
        }
        finally
        {
            Remove(draft);
        }
    }

    private static void TryMove(string draft, string claim)
    {
        try
        {
            Directory.Move(draft, claim);
        }
        catch (IOException)
        {
            // Another process was first. With any other cause there is no claim, which the reading of it reports.
        }
    }

    private static byte[]? ContentOf(string claimed, string unless)
    {
        try
        {
            return File.ReadAllBytes(claimed);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && File.Exists(unless))
        {
            return null;
        }
    }

    private static void Remove(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has been moved, or another process is removing it.
        }
    }
}
