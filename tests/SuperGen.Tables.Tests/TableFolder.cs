using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace SuperGen.Tables.Tests;

/// <summary>A scratch folder that starts with a small made-up plant, for a test to change.</summary>
public abstract class TableFolder : IDisposable
{
    protected const string Components = "component,flow\nA,1200.5\nB,300\nC,350\n";
    protected const string Splits = "split,fixed_cost,variable_cost,heat_duty,temperature_difference\nA/BC,125,0.78,0.024,31\nAB/C,44,0.11,0.039,37\nA/B,112,0.39,0.022,14\nB/C,37,0.08,0.036,15\n";
    protected const string Utilities = "utility,kind,price,temperature\nwater,cold,1.3,305\nsteam,hot,34,462\n";
    protected const string Columns = "split,column,fixed_cost,variable_cost\nA/BC,T1,10,0.5\nA/BC,T2,20,0.4\nB/C,T2,30,0.3\n";
    protected const string Pipes = "from,to,cost\nfeed,T1,82\nT1,T2,7.5\n";

    protected static readonly (string Name, string Text)[] All =
        [("components", Components), ("splits", Splits), ("utilities", Utilities), ("columns", Columns), ("pipes", Pipes)];

    protected TableFolder() => WriteAll(All[..3]);

    protected string Folder { get; } = Directory.CreateTempSubdirectory("supergen-tables-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>What the five tables above say.</summary>
    protected static void AssertIsTheProblem(Plant plant)
    {
        Assert.Equal([new("A", 1200.5), new("B", 300), new Component("C", 350)], plant.Components);
        Assert.Equal(
            [new("A/BC", 125, 0.78, 0.024, 31), new("AB/C", 44, 0.11, 0.039, 37), new("A/B", 112, 0.39, 0.022, 14),
                new Split("B/C", 37, 0.08, 0.036, 15)],
            plant.Splits);
        Assert.Equal([new("water", UtilityKind.Cold, 1.3, 305), new Utility("steam", UtilityKind.Hot, 34, 462)], plant.Utilities);
        Assert.Equal([new("A/BC", "T1", 10, 0.5), new("A/BC", "T2", 20, 0.4), new Tower("B/C", "T2", 30, 0.3)], plant.Columns);
        Assert.Equal([new("feed", "T1", 82), new Pipe("T1", "T2", 7.5)], plant.Pipes);
        Assert.Empty(plant.Warnings);
    }

    protected string PathOf(string file) => Path.Combine(Folder, file);

    protected void Write(string table, string text) => File.WriteAllBytes(PathOf($"{table}.csv"), Encoding.UTF8.GetBytes(text));

    protected void WriteAll(IEnumerable<(string Name, string Text)> tables) =>
        tables.ToList().ForEach(table => Write(table.Name, table.Text));

    /// <summary>Saves the five tables as a workbook, after a change.</summary>
    protected string Workbook(Action<XLWorkbook> change)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, text) in All)
        {
            workbook.AddWorksheet(name).FirstCell().InsertData(text.TrimEnd().Split('\n').Select(line => line.Split(',')
                .Select(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number : (object)cell).ToArray()));
        }

        change(workbook);
        workbook.SaveAs(PathOf("book.xlsx"));
        return PathOf("book.xlsx");
    }

    protected Plant Read() => Plant.Read(Folder);

    protected TableSet Open() => TableSet.Open(Folder);

    protected string[] Mistakes(string? path = null) => Mistakes(() => Plant.Read(path ?? Folder));

    protected string[] Mistakes(Func<object> read) => Lines(Assert.Throws<TableException>(read).Problems);

    protected string[] Lines(IEnumerable<TableProblem> problems) =>
        [.. problems.Select(problem => problem.ToString().Replace(Folder + Path.DirectorySeparatorChar, "").Replace(Folder, "FOLDER"))];
}
