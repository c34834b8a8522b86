namespace SuperGen.Reports.Tests;

internal static class Programs
{
    /// <summary>The first of these programs that is on the PATH.</summary>
    public static string? Find(params string[] names) => names
        .SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name)))
        .FirstOrDefault(File.Exists);
}
