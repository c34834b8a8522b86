using System.Globalization;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>
/// A small file that names the cases that a run is solving at this moment, one on each worker's line. A run that ends in good
/// order deletes it, so one that is left over says what was being solved when a process died.
/// </summary>
internal sealed class RunningCases : IDisposable
{
    private const string Prefix = ".running-";
    private const int LineLength = 8;

    private readonly string path;
    private readonly SafeFileHandle file;
    private readonly ThreadLocal<long> line;
    private int lines;

    public RunningCases(string folder)
    {
        path = NewPath(folder);
        file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        line = new(() => Interlocked.Increment(ref lines) - 1);
    }

    /// <summary>How many runs have left each case unfinished, or are solving it now.</summary>
    public static Dictionary<int, int> Unfinished(string folder) =>
        Files(folder).SelectMany(CasesIn).CountBy(index => index).ToDictionary();

    /// <summary>Leaves a file as if this run had died in the case.</summary>
    public static void NoteDeath(string folder, int index) => File.WriteAllBytes(NewPath(folder), LineFor(index));

    public static void Forget(string folder) => Array.ForEach(Files(folder), File.Delete);

    /// <summary>Names the case for as long as the calling thread solves it.</summary>
    public CaseRecord While(int index, Func<CaseRecord> solve)
    {
        RandomAccess.Write(file, LineFor(index), line.Value * LineLength);
        var record = solve();
        RandomAccess.Write(file, LineFor(null), line.Value * LineLength);
        return record;
    }

    public void Dispose()
    {
        file.Dispose();
        line.Dispose();
        File.Delete(path);
    }

    private static string NewPath(string folder) => Path.Join(folder, $"{Prefix}{Guid.NewGuid():N}");

    private static string[] Files(string folder) => Directory.GetFiles(folder, $"{Prefix}*");

    private static byte[] LineFor(int? index) =>
        Encoding.ASCII.GetBytes(string.Create(CultureInfo.InvariantCulture, $"{index + 1,LineLength - 1}\n"));

    private static int[] CasesIn(string path)
    {
        try
        {
            using var reader = new StreamReader(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            var words = reader.ReadToEnd().Split([' ', '\n', '\0'], StringSplitOptions.RemoveEmptyEntries);
            return [.. words.Select(word => int.TryParse(word, CultureInfo.InvariantCulture, out var number) ? number - 1 : -1)];
        }
        catch (IOException)
        {
            // Its run has just ended.
            return [];
        }
    }
}
