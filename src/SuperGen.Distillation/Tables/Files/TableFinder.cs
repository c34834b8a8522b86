namespace SuperGen.Distillation;

/// <summary>Finds a problem's tables among the files of a folder, or the sheets of a workbook.</summary>
internal static class TableFinder
{
    private static readonly string[] TextExtensions = [".csv", ".tsv", ".txt"];
    private static readonly string[] WorkbookExtensions = [".xlsx", ".xlsm", ".xls", ".ods"];

    /// <summary>An optional table that does not exist maps to null. A table that cannot be read is left out.</summary>
    public static Dictionary<Schema, Grid?> Find(string path, Findings findings)
    {
        if (!Directory.Exists(path))
        {
            return InWorkbook(path, findings);
        }

        var files = Files(path);
        if (files.Any(file => Schema.Named(Stem(file)) is not null))
        {
            return Choose(path, [.. files.Select(file => new Candidate(file, Stem(file), schema => Table.Load(file, schema.ScoreAsHeader)))], "file", ".csv", findings);
        }

        return files.Where(file => Has(WorkbookExtensions, file)).ToList() switch
        {
            [var workbook] => InWorkbook(workbook, findings),
            [] => throw new InputException(path, "The folder holds no tables. It needs components.csv, splits.csv and utilities.csv, or one workbook; 'supergen init' writes them."),
            _ => throw new InputException(path, "The folder holds several workbooks. Name the one to read."),
        };
    }

    /// <summary>The files in a folder that would be read as tables.</summary>
    public static IEnumerable<string> TableFiles(string folder) => Files(folder).Where(file => Schema.Named(Stem(file)) is not null);

    private static Dictionary<Schema, Grid?> InWorkbook(string path, Findings findings)
    {
        var bytes = InputFile.Read(path);
        if (!WorkbookFile.IsWorkbook(bytes))
        {
            throw new InputException(path, Has(TextExtensions, path)
                ? "This is one table, and a problem has several. Name the folder that holds them."
                : "This is not an .xlsx workbook. Name a workbook, or a folder of CSV files.");
        }

        var sheets = WorkbookFile.Read(path, bytes, name => Schema.Named(Stem(name)) is not null);
        return Choose(path, [.. sheets.Select(sheet => new Candidate($"{path}, sheet {sheet.Name}", Stem(sheet.Name), _ => sheet.Grid!))], "sheet", "", findings);
    }

    private static Dictionary<Schema, Grid?> Choose(string path, List<Candidate> candidates, string kind, string extension, Findings findings)
    {
        Dictionary<Schema, Grid?> grids = [];
        var named = candidates.ToLookup(candidate => Schema.Named(candidate.Name));
        foreach (var schema in Schema.All)
        {
            var found = named[schema].ToList();
            var misspelt = named[null].FirstOrDefault(other => Names.Nearest(other.Name, [schema.Name], mostEdits: 2) is not null || Names.Word(other.Name).Contains(schema.Name));
            if (found.Count > 1)
            {
                findings.Errors.Add(new(found[1].Source, null, null, $"This is a second {schema.Name} table, beside {found[0].Source}. Remove or rename one."));
            }
            else if (found.Count == 1 && findings.Try(() => found[0].Load(schema)) is { } grid)
            {
                grids[schema] = grid;
            }
            else if (found.Count == 0 && schema.IsRequired)
            {
                var advice = misspelt is null ? $"Add it, with the columns {schema.Headings}." : $"If {Names.Quote(misspelt.Name)} is that table, rename it.";
                findings.Errors.Add(new(path, null, null, $"The {kind} {schema.Name}{extension} is missing. {advice}"));
            }
            else if (found.Count == 0)
            {
                grids[schema] = null;
                if (misspelt is not null)
                {
                    findings.Warnings.Add(new(misspelt.Source, null, null, $"This {kind} is not read. If it is the {schema.Name} table, name it {schema.Name}{extension}."));
                }
            }
        }

        return grids;
    }

    /// <summary>Leaves out the lock files of office programs, and the hidden twins that macOS writes.</summary>
    private static List<string> Files(string folder) =>
        [.. InputFile.List(folder).Where(file => Path.GetFileName(file) is not ['.' or '~', ..] && IsTableFile(file))];

    /// <summary>Windows hides extensions, so that people end up with splits.csv.txt.</summary>
    private static string Stem(string path) => IsTableFile(path) ? Stem(Path.GetFileNameWithoutExtension(path)) : Path.GetFileName(path);

    private static bool IsTableFile(string path) => Has(TextExtensions, path) || Has(WorkbookExtensions, path);

    private static bool Has(string[] extensions, string path) => extensions.Contains(Path.GetExtension(path).Trim(), StringComparer.OrdinalIgnoreCase);

    private sealed record Candidate(string Source, string Name, Func<Schema, Grid> Load);
}
