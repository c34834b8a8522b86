using System.Text.RegularExpressions;
using ClosedXML.Excel;
using SuperGen.Distillation;
using SuperGen.Tool.Init;

namespace SuperGen.Tool.Tests.Init;

public sealed class InitTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("supergen-init-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void It_lists_every_split()
    {
        var target = Path.Combine(folder, "new", "plant");

        Assert.Equal((0, ""), Init(target, "--components", "propane,isobutane,butane"));

        Assert.Equal(3, Directory.GetFiles(target).Length);
        Assert.Equal("component,flow\npropane,\nisobutane,\nbutane,\n", File.ReadAllText(Path.Combine(target, "components.csv")));
        Assert.Equal("utility,kind,price,temperature\nsteam,hot,,\nwater,cold,,\n", File.ReadAllText(Path.Combine(target, "utilities.csv")));
        Assert.Equal(
            "split,fixed_cost,variable_cost,heat_duty,temperature_difference\npropane/isobutane+butane,,,,\npropane+isobutane/butane,,,,\npropane/isobutane,,,,\nisobutane/butane,,,,\n",
            File.ReadAllText(Path.Combine(target, "splits.csv")));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void The_tables_are_refused_until_filled_in_and_then_read(string format)
    {
        string[] names = ["=1+1", "1,3-butadiene", "<b>&\"x", "éthanol", "7"];
        Assert.Equal((0, ""), Init(folder, "--components", string.Join(',', names), "--format", format));
        Assert.All(Assert.Throws<InputException>(() => DistillationProblem.Read(folder)).Problems, problem => Assert.Contains("Fill it in", problem.Message));

        Array.ForEach(Directory.GetFiles(folder), FillIn);

        var problem = DistillationProblem.Read(folder, heatIntegration: true);
        Assert.Equal(names, problem.Components.Select(component => component.Name));
        Assert.Equal((5 * 5 * 5 - 5) / 6, problem.Splits.Count);
        Assert.Empty(problem.Warnings);
    }

    [Fact]
    public void Shortcut_tables_ask_for_properties_and_have_no_splits()
    {
        Assert.Equal((0, ""), Init(folder, "--components", "A,B,C", "--shortcut"));
        Assert.All(Assert.Throws<InputException>(() => DistillationProblem.Read(folder)).Problems, problem => Assert.Matches("[Ff]ill it in", problem.Message));

        void Fill(string table, params string[] rows)
        {
            var path = Path.Combine(folder, $"{table}.csv");
            File.WriteAllLines(path, [File.ReadAllLines(path)[0], .. rows]);
        }

        Fill("components", "A,10,350,31,", "B,10,380,33,", "C,10,410,36,");
        Fill("utilities", "steam,hot,6,450", "water,cold,0.4,305");

        var problem = DistillationProblem.Read(folder);
        Assert.Equal((true, 4, 0), (problem.IsDerived, problem.Splits.Count, problem.Warnings.Count));
    }

    [Fact]
    public void A_name_that_a_spreadsheet_would_run_stays_text()
    {
        Init(folder, "--components", "=cmd(),B");

        Assert.Equal("'=cmd(),", File.ReadAllLines(Path.Combine(folder, "components.csv"))[1]);
    }

    [Theory]
    [InlineData("utilities.csv", "")]
    [InlineData("Splits.CSV", "")]
    [InlineData("plant.xlsx", "plant.xlsx")]
    public void It_writes_nothing_where_a_table_exists(string existing, string target)
    {
        var mine = Path.Combine(folder, existing);
        File.WriteAllText(mine, "mine");

        var (code, error) = Init(Path.Combine(folder, target), "--components", "A,B");

        Assert.Equal(1, code);
        Assert.Contains($"{mine}: It exists already, so nothing was written.", error);
        Assert.Equal([mine], Directory.GetFileSystemEntries(folder));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Theory]
    [InlineData("A", "csv", "--components: Name at least 2 components")]
    [InlineData("A,B,a", "csv", "--components: 'a' is a duplicate.")]
    [InlineData("A,,B", "csv", "--components: '' cannot name a component.")]
    [InlineData("A,B", "ods", "--format: 'ods' is not a format.")]
    public void A_bad_option_is_refused(string components, string format, string expected)
    {
        var (code, error) = Init(folder, "--components", components, "--format", format);

        Assert.Equal(1, code);
        Assert.StartsWith($"error: {expected}", error);
        Assert.Empty(Directory.GetFileSystemEntries(folder));
    }

    [Theory]
    [InlineData("1,3-butadiene,1-butene,2,2,4-trimethylpentane", "1,3-butadiene|1-butene|2,2,4-trimethylpentane")]
    [InlineData("C4,1-butene,cis-1,3-pentadiene,N,N-dimethylformamide", "C4|1-butene|cis-1,3-pentadiene|N,N-dimethylformamide")]
    [InlineData("1,2,3", "1|2|3")]
    [InlineData("naphtha, light;naphtha, heavy", "naphtha, light|naphtha, heavy")]
    [InlineData("acetic acid, water", "acetic acid|water")]
    [InlineData("A B C", "A|B|C")]
    public void The_list_keeps_the_commas_of_chemical_names(string typed, string expected) =>
        Assert.Equal(expected.Split('|'), ComponentList.Parse(typed.Split(' ')).Select(name => name.Trim()));

    private static (int Code, string Error) Init(params string[] args)
    {
        var error = new StringWriter();
        var code = Program.Run(["init", .. args], new StringWriter(), error);
        return (code, error.ToString());
    }

    private static void FillIn(string file)
    {
        if (Path.GetExtension(file) == ".csv")
        {
            File.WriteAllText(file, Regex.Replace(File.ReadAllText(file), ",(?=[,\n])", ",300"));
            return;
        }

        using var workbook = new XLWorkbook(file);
        foreach (var cell in workbook.Worksheets.SelectMany(sheet => sheet.RangeUsed()!.Cells()).Where(cell => cell.IsEmpty()).ToList())
        {
            cell.Value = 300;
        }

        workbook.Save();
    }
}
