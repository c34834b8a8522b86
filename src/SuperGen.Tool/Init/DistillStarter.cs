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

    private readonly Option<bool> shortcut =
        CommandOption.Flag("--shortcut", "With --components: ask for their boiling points, in place of a cost for every split.");

    public override Option Selector => components;

    public override IReadOnlyList<Option> Options => [shortcut];

    public override StarterTables Create(ParseResult options)
    {
        var tables = new BlankTables(ComponentList.Parse(options.GetRequiredValue(components)));
        var listed = $"{tables.Components.Count} components, lightest first: {string.Join("; ", tables.Components)}";
        if (options.GetValue(shortcut))
            return new(tables.ShortcutSheets, [listed, "Fill in the numbers, in the headings' units (molar_mass is optional). Then run:"]);
        return new(
            tables.Sheets,
            [
                listed,
                $"Splits listed: {tables.SplitCount}. Delete the rows of those that are not allowed. To have them derived, use --shortcut.",
                "Fill in the numbers (temperatures, in kelvin, only for heat integration). Then run:",
            ]);
    }
}
