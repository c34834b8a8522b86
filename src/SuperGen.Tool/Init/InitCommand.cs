using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Tables;

namespace SuperGen.Tool.Init;

/// <summary><c>supergen init</c>: writes the tables of a new problem, for the user to fill in.</summary>
internal static class InitCommand
{
    private const string WorkbookName = "problem.xlsx";

    public static Command Create()
    {
        var target = new Argument<string>("DIR") { Description = "The folder to write into, or the name of a new .xlsx workbook." };
        var components = new Option<string[]>("--components")
        {
            Description = "The components, lightest first, separated by commas. Use semicolons if their names hold commas.",
            HelpName = "A,B,C",
            AllowMultipleArgumentsPerToken = true,
            Required = true,
        };
        var format = new Option<string?>("--format") { Description = $"Three CSV files (the default), or the workbook DIR/{WorkbookName}.", HelpName = "csv|xlsx" };
        var command = new Command("init", "Write the tables of a new distillation problem, with every split listed.") { target, components, format };
        command.SetAction(parsed =>
        {
            var tables = new BlankTables(ComponentList.Parse(parsed.GetRequiredValue(components)));
            Write(tables, parsed.GetRequiredValue(target), parsed.GetValue(format)?.ToLowerInvariant(), parsed.InvocationConfiguration.Output);
        });
        return command;
    }

    private static void Write(BlankTables tables, string target, string? format, TextWriter output)
    {
        var namesWorkbook = Path.GetExtension(target).Equals(".xlsx", StringComparison.OrdinalIgnoreCase);
        if (format is not (null or "csv" or "xlsx"))
        {
            throw new InputException("--format", $"{Names.Quote(format)} is not a format. Write csv or xlsx.");
        }

        if (string.IsNullOrWhiteSpace(target) || (namesWorkbook && format == "csv"))
        {
            throw new InputException("DIR", "Name the folder to write the tables into.");
        }

        var isWorkbook = namesWorkbook || format == "xlsx";
        var input = isWorkbook && !namesWorkbook ? Path.Combine(target, WorkbookName) : target;
        output.WriteLine($"Wrote {string.Join(", ", TableWriter.Save(input, tables.Sheets))}");
        output.WriteLine($"{tables.Components.Count} components, lightest first: {string.Join("; ", tables.Components)}");
        output.WriteLine($"Splits listed: {tables.SplitCount}. Delete the rows of those that are not allowed.");
        output.WriteLine("Fill in the numbers (temperatures, in kelvin, only for heat integration). Then run:");
        output.WriteLine($"  supergen distill {(input.Any(char.IsWhiteSpace) ? $"\"{input}\"" : input)}");
    }
}
