using System.IO.Compression;
using System.Xml.Linq;
using SuperGen.Reports.Tests.Commands;
using SuperGen.Reports.Tests.Models;
using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Results;

public sealed class WorkbookTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_has_the_printed_tables_with_all_digits()
    {
        var book = TableSet.Open(Write(new Plant(), "--best", "2"));

        var units = book.Read<Built>("What to build");
        Assert.Equal(["Cheap", "Finish"], units.Select(row => row.Unit));
        Assert.Equal(Plant.CheapFeed, units[0].Size, 1e-9);
        Assert.Equal(Plant.FinishCost, units[1].Cost, 1e-8);
        Assert.All(
            ["Summary", "Bought, sold and disposed of", "Costs", "Streams", "Ranked designs", "Solver statistics"],
            name => Assert.True(book.Has(name)));
    }

    [Fact]
    public void It_has_a_row_for_each_period()
    {
        var rows = TableSet.Open(Write(new Waterworks(20))).Read<PeriodRow>("Periods");

        Assert.Equal(20, rows.Count);
        Assert.Equal(
            [new("p19", 2, 6), new("p20", 2, 0)], rows.TakeLast(2).Select(row => row with { PumpLoad = Math.Round(row.PumpLoad, 6) }));
    }

    [Fact]
    public void Names_stay_text()
    {
        using var zip = ZipFile.OpenRead(Write(new Dairy(open: "=SUM(A1)", closed: "+cmd|x", measure: "007"), "--best", "2"));

        var elements = zip.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal))
            .SelectMany(entry => XDocument.Load(entry.Open()).Descendants())
            .ToLookup(element => element.Name.LocalName, element => element.Value);
        Assert.Superset(new HashSet<string> { "=SUM(A1)", "+cmd|x", "007" }, elements["t"].ToHashSet());
        Assert.Empty(elements["f"]);
    }

    [Fact]
    public void An_infeasible_model_gets_its_causes()
    {
        var book = TableSet.Open(Write(new Plant(leastProduct: 11)));

        Assert.Contains(new CauseRow("Contract"), book.Read<CauseRow>("These cannot all hold"));
    }

    private string Write(Model model, params string[] options)
    {
        Assert.Equal("", CommandRun.Of(model, [.. options, "--output", folder["a.xlsx"]]).Error);
        return folder["a.xlsx"];
    }

    public sealed record Built(string Unit, double Size, double Cost);

    public sealed record PeriodRow(string Period, double Duration, [Heading("Pump: load")] double PumpLoad);

    public sealed record CauseRow(string Member);
}
