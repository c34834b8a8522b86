using System.CommandLine;
using SuperGen.Tables;

namespace SuperGen.Reports.Commands;

/// <summary><c>init</c>: writes the tables of a new problem, for the user to fill in.</summary>
internal static class InitCommand
{
    private const string WorkbookName = "problem.xlsx";

    public static Command Create(IReadOnlyList<ModelApplication> applications, Func<ModelApplication, string> commandLineOf)
    {
        var target = new Argument<string>("DIR") { Description = "The folder to write into, or the name of a new .xlsx workbook." };
        var format = new Option<string?>("--format")
        {
            Description = $"CSV files (the default), or the workbook DIR/{WorkbookName}.",
            HelpName = "csv|xlsx",
        };
        Offer[] offers = [.. applications.Select(Offer.Of).OfType<Offer>()];
        var command = new Command("init", "Write the tables of a new problem, to be filled in.") { target };
        foreach (var option in offers.SelectMany(offer => offer.Options).Distinct().Append(format))
            command.Add(option);

        command.SetAction(parse =>
        {
            var chosen = Choose(offers, parse);
            if (offers.SelectMany(offer => offer.Options).Except(chosen.Options).FirstOrDefault(parse.IsGiven) is { } stray)
                throw new BadInputException($"{stray.Name} does not apply to the tables of {commandLineOf(chosen.Application)}.");
            var input = InputFor(parse.GetRequiredValue(target), parse.GetValue(format)?.ToLowerInvariant());
            var tables = chosen.Starter.Create(parse);
            var files = TableWriter.Save(input, tables.Tables);

            var terminal = Terminal.Of(parse);
            terminal.WriteLine($"Wrote {string.Join(", ", files)}");
            foreach (var line in tables.Advice)
                terminal.WriteLine(line);
            terminal.WriteLine($"  {commandLineOf(chosen.Application)} {(input.Any(char.IsWhiteSpace) ? $"\"{input}\"" : input)}");
        });
        return command;
    }

    private static Offer Choose(Offer[] offers, ParseResult parse) =>
        Array.FindAll(offers, offer => offer.Selector is { } selector && parse.IsGiven(selector)) switch
        {
            [var only] => only,
            [var first, var second, ..] =>
                throw new BadInputException($"{first.Selector!.Name} and {second.Selector!.Name} cannot be used together."),
            _ => Array.Find(offers, offer => offer.Selector is null) ?? throw new BadInputException(
                $"Say which tables to write, with {string.Join(" or ", offers.Select(offer => offer.Selector!.Name))}. See --help."),
        };

    /// <summary>The folder or the workbook to write.</summary>
    private static string InputFor(string target, string? format)
    {
        bool EndsIn(string extension) => Path.GetExtension(target).Equals(extension, StringComparison.OrdinalIgnoreCase);

        if (format is not (null or "csv" or "xlsx"))
            throw new BadInputException($"--format: {Names.Quote(format)} is not a format. Write csv or xlsx.");
        if (string.IsNullOrWhiteSpace(target) || EndsIn(".csv") || (EndsIn(".xlsx") && format == "csv"))
            throw new BadInputException("DIR: Name the folder to write the tables into.");
        return format == "xlsx" && !EndsIn(".xlsx") ? Path.Combine(target, WorkbookName) : target;
    }

    private sealed record Offer(ModelApplication Application, Starter Starter, Option? Selector)
    {
        public IReadOnlyList<Option> Options { get; } = Selector is null ? Starter.Options : [Selector, .. Starter.Options];

        public static Offer? Of(ModelApplication application) =>
            application.Starter is { } starter ? new(application, starter, starter.Selector) : null;
    }
}
