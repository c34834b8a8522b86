using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Reports;

namespace SuperGen.Tool.Init;

/// <summary><c>supergen init --components</c>: the tables of a new distillation problem, with every split listed.</summary>
internal sealed class DistillStarter : Starter
{
    private readonly Option<string[]> components = new("--components")
    {
        Description = "For distill: the components, lightest first, separated by commas. Use semicolons if their names hold commas.",
        HelpName = "A,B,C",
        AllowMultipleArgumentsPerToken = true,
    };

    public override Option Selector => components;

    public override StarterTables Create(ParseResult options)
    {
        var tables = new BlankTables(ComponentList.Parse(options.GetRequiredValue(components)));
        return new(
            tables.Sheets,
            [
                $"{tables.Components.Count} components, lightest first: {string.Join("; ", tables.Components)}",
                $"Splits listed: {tables.SplitCount}. Delete the rows of those that are not allowed.",
                "Fill in the numbers (temperatures, in kelvin, only for heat integration). Then run:",
            ]);
    }
}
