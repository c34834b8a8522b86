using System.CommandLine;
using System.Globalization;
using SuperGen.Reports.Results;
using SuperGen.Reports.Tests.Commands;
using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

/// <summary>Applications that are written with the public types alone.</summary>
public sealed class OwnApplicationTests : IDisposable
{
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Init_writes_tables_that_are_solved_with_the_applications_option_and_wording()
    {
        var init = Site.Run(new Taxing(), "init", site["new"]);
        var run = Site.Run(new Taxing(), site["new"], "--tax", "2");

        Assert.EndsWith($"Check the prices. Then run:\n  taxed {site["new"]}\n", init.Output, StringComparison.Ordinal);
        Assert.StartsWith("Taxed at 2: optimal\nCost: 800 EUR", run.Output, StringComparison.Ordinal);
        Assert.Equal("warning: The tax is made up.\n", run.Error);
        Assert.Contains("exists already", Site.Run(new Taxing(), "init", site["new"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_remembers_the_applications_options()
    {
        string[] sweep = ["sweep", site.Data, "--vary", "boilers.gas.carbon=1,9", "--out", site.Out];

        Site.Run(new Taxing(), [.. sweep, "--tax", "2"]);

        Assert.Equal(["1,optimal,550,gas,100", "9,optimal,700,electric,0"], site.Results[1..]);
        Assert.Contains("--tax was 2 and is now 3", Site.Run(new Taxing(), [.. sweep, "--tax", "3"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_suite_gives_each_input_to_the_application_that_knows_it()
    {
        var file = site.Write("one.boiler", "250");

        Assert.Equal(350, Suite("single", file, "--json").Json.Number("objective"), 6);
        Assert.Equal(0, Suite("sweep", site.Data, "--vary", "boilers.gas.carbon=1", "--tax", "2", "--out", site.Out).Code);
        Assert.Contains(
            "cannot be swept", Suite("sweep", file, "--vary", "a.b.c=1", "--out", site["other"]).Error, StringComparison.Ordinal);
        Assert.Equal(
            $"error: --tax is an option of heat taxed, and '{file}' is read as an input of heat single.\n",
            Suite("sweep", file, "--vary", "a.b.c=1", "--tax", "2", "--out", site["other"]).Error);
        Assert.Equal("error: Write one number.\n", Suite("single", site.Write("bad.boiler", "much")).Error);
    }

    private static CommandRun Suite(params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = new CommandSuite("heat", "Boilers.", new OneBoiler(), new Taxing()).Run(args, output, error);
        return new(code, output.ToString(), error.ToString());
    }

    private sealed class Taxing() : ModelApplication("taxed", "Boilers under a tax on carbon.")
    {
        private readonly Option<double?> tax = CommandOption.Number("--tax", "For each tonne.", "EUR", value => value >= 0, "0 or more");

        public override IReadOnlyList<Option> Options => [tax];

        public override Starter Starter => new CoalOnly();

        public override ModelInput Read(string path, ParseResult options) => ModelInput.FromTables(TableSet.Open(path), tables =>
        {
            var rate = options.GetValue(tax) ?? 0;
            var rows = tables.Read<BoilerRow>("boilers").Select(row => row with { FuelCost = row.FuelCost + rate * row.Carbon });
            return new(new BoilerHouse([.. rows]), new Wording(rate));
        });
    }

    private sealed class Wording(double tax) : Presentation
    {
        public override string Title => $"Taxed at {Format.Number(tax)}";

        public override IEnumerable<string> Warnings => ["The tax is made up."];
    }

    private sealed class CoalOnly : Starter
    {
        public override StarterTables Create(ParseResult options) =>
            new([Sheet.Of("boilers", new BoilerRow("coal", 100, 1, 3))], ["Check the prices. Then run:"]);
    }

    /// <summary>Its input is no table, but a file with a boiler's fixed cost.</summary>
    private sealed class OneBoiler() : ModelApplication("single", "One boiler.")
    {
        public override bool Recognizes(string path) => path.EndsWith(".boiler", StringComparison.Ordinal);

        public override ModelInput Read(string path, ParseResult options) =>
            double.TryParse(File.ReadAllText(path), CultureInfo.InvariantCulture, out var cost)
                ? new FixedCost(cost)
                : throw new BadInputException("Write one number.");
    }

    private sealed class FixedCost(double cost) : ModelInput
    {
        public override PresentedModel CreateModel() => new(new BoilerHouse([new("only", cost, 1, 0)]));
    }
}
