using System.Globalization;
using SuperGen.Reports.Commands;

namespace SuperGen.Reports.Studies.Storage;

/// <summary>The folder of one study. Any number of runs may use it at once. docs/studies.md describes its format.</summary>
internal sealed class StudyFolder
{
    private StudyFolder(string root, StudyManifest manifest) => (Root, Manifest) = (root, manifest);

    public string Root { get; }

    public StudyManifest Manifest { get; private set; }

    public string ResultsFile => Path.Join(Root, "results.csv");

    public string ReportFile => Path.Join(Root, "report.html");

    private string ManifestFile => Path.Join(Root, "study.json");

    private string Records => Path.Join(Root, "records");

    /// <summary>Opens the study's folder, or makes it. A folder that holds anything else's results is refused, untouched.</summary>
    public static StudyFolder Open(string root, StudyManifest study, bool create = true)
    {
        var folder = new StudyFolder(root, study);
        if (File.Exists(root))
        {
            throw new BadInputException($"--out {root} is a file. Name a folder.");
        }

        // Looked for before the manifest: a shard that starts at this moment writes the manifest first and these later.
        var inTheWay = Array.Find([folder.ResultsFile, folder.ReportFile, folder.Records], Path.Exists);
        if (!File.Exists(folder.ManifestFile))
        {
            if (!create || inTheWay is not null)
            {
                throw new BadInputException(inTheWay is null
                    ? $"{root} holds no study."
                    : $"{root} has {Path.GetFileName(inTheWay)} but no study.json, so it is not this study's folder. Choose another folder. Nothing was changed.");
            }

            // If another run is first, its manifest is checked like any other.
            Directory.CreateDirectory(root);
            FirstWriter.Write(folder.ManifestFile, study.Write);
        }

        folder.CheckManifest();
        return folder;
    }

    public StoredResults Read()
    {
        CheckManifest();
        var results = new StoredResults(Manifest.Cases);
        var files = Directory.Exists(Records) ? Directory.GetFiles(Records, "*.jsonl") : [];
        foreach (var file in files.Order(StringComparer.Ordinal))
        {
            using var reader = new StreamReader(new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
            while (reader.ReadLine() is { } line)
            {
                if (CaseRecord.Parse(line, Manifest.Id) is { } record)
                {
                    results.Add(record);
                }
            }
        }

        return results;
    }

    /// <summary>Starts a new file of records. Its name sorts after those of earlier runs.</summary>
    public RecordLog StartLog()
    {
        Directory.CreateDirectory(Records);
        var name = string.Create(CultureInfo.InvariantCulture, $"{DateTime.UtcNow:yyyyMMdd'T'HHmmssfff}-{Guid.NewGuid():N}.jsonl");
        return new(new FileStream(Path.Join(Records, name), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0), Manifest.Id);
    }

    private void CheckManifest()
    {
        var stored = StudyManifest.Read(ManifestFile);
        if (stored.DifferencesFrom(Manifest).ToList() is [_, ..] differences)
        {
            throw new BadInputException(
                $"{Root} holds a different study: {string.Join("; ", differences)}. Choose another folder. Nothing was changed.");
        }

        Manifest = stored;
    }
}
