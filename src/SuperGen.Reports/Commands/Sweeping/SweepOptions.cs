using System.CommandLine;
using System.CommandLine.Parsing;
using SuperGen.Reports.Studies.Cases;

namespace SuperGen.Reports.Commands;

/// <summary>Which cases a sweep has, where they go, and who solves them.</summary>
internal sealed record SweepSettings(
    string[] Variations,
    string? CasesFile,
    string Folder,
    Shard Shard,
    int? Workers,
    int? SlurmTasks,
    string[] SbatchOptions,
    bool MergesOnly,
    bool IsWorker);

/// <summary>The options that <c>sweep</c> adds to those of one solve.</summary>
internal sealed class SweepOptions
{
    /// <summary>Given only by a sweep to the processes that it starts.</summary>
    public const string WorkerFlag = "--as-worker-process";

    private const int MostWorkers = 1024;

    private readonly Option<string[]> vary = new("--vary")
    {
        HelpName = "TABLE.ROW.COLUMN=VALUES",
        Description = "A number to vary, over a list (100,150) or from:to:count (10:60:26). Repeat it for a grid.",
    };

    private readonly Option<string> cases = new("--cases")
    {
        HelpName = "FILE",
        Description = "A table of scenarios in place of --vary: a row for each case, with columns headed TABLE.ROW.COLUMN.",
    };

    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "The folder for the results. The same command resumes in it.",
        Required = true,
    };

    private readonly Option<double?> workers =
        CommandOption.Count("--workers", "How many cases are solved at once (default: all cores).", 1, MostWorkers);

    private readonly Option<string> shard = new("--shard")
    {
        HelpName = "I/N",
        Description = "Solve part I of N, counted from 1. Shards may share DIR at the same time.",
    };

    private readonly Option<double?> slurm =
        CommandOption.Count("--slurm", "Submit N shards as a Slurm job array, and a job that merges them.", 1, CaseTable.MostCases);

    private readonly Option<bool> merge =
        CommandOption.Flag("--merge", "Solve nothing: write results.csv and report.html from what is stored.");
    private readonly Option<bool> worker = new(WorkerFlag) { Arity = ArgumentArity.Zero, Hidden = true };

    private readonly Argument<string[]> sbatch = new("SBATCH_OPTIONS")
    {
        Description = "With --slurm, all that follows -- goes to sbatch.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public SweepOptions(Command command)
    {
        command.Arguments.Add(sbatch);
        foreach (var option in new Option[] { worker, merge, slurm, shard, workers, folder, cases, vary })
            command.Options.Insert(0, option);
    }

    public SweepSettings Read(ParseResult parse)
    {
        var settings = new SweepSettings(
            parse.GetValue(vary) ?? [],
            parse.GetValue(cases),
            parse.GetRequiredValue(folder),
            parse.GetValue(shard) is { } part ? Shard.Parse(part) : Shard.Whole,
            (int?)parse.GetValue(workers),
            (int?)parse.GetValue(slurm),
            parse.GetValue(sbatch) ?? [],
            parse.GetValue(merge),
            parse.GetValue(worker));

        RefuseStrayWords(parse, settings);
        RefuseTogether(parse, vary, cases);
        RefuseTogether(parse, shard, slurm, merge);
        RefuseTogether(parse, workers, merge);
        return settings switch
        {
            { Variations: [], CasesFile: null } =>
                throw new BadInputException("Say what changes, with --vary (as in --vary utilities.steam.price=10:60:26) or --cases."),
            { Folder: "" } => throw new BadInputException("--out needs the name of a folder."),
            _ => settings,
        };
    }

    /// <summary>The options as they were given, without those that say who solves the cases.</summary>
    public IEnumerable<string> ForJobs(ParseResult parse) =>
        from given in parse.CommandResult.Children.OfType<OptionResult>()
        where !given.Implicit && given.Option != slurm && given.Option != workers && given.Option.Name != "--json"
        from value in given.Tokens.Select(token => $"={token.Value}").DefaultIfEmpty("")
        select given.Option.Name + value;

    private static void RefuseTogether(ParseResult parse, params Option[] options)
    {
        if (options.Where(parse.IsGiven).ToList() is [var first, var second, ..])
            throw new BadInputException($"{first.Name} and {second.Name} cannot be used together.");
    }

    /// <summary>The parser takes any word that it does not know, such as a misspelt option, for one of sbatch's.</summary>
    private static void RefuseStrayWords(ParseResult parse, SweepSettings settings)
    {
        var passedOn = parse.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (settings.SbatchOptions.Length > passedOn)
        {
            var words = parse.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
                .Select(token => token.Value);
            var stray = words.SkipLast(passedOn).FirstOrDefault(word => word.StartsWith('-')) ?? settings.SbatchOptions[0];
            var known = parse.CommandResult.Command.Options.Where(option => !option.Hidden).Select(option => option.Name);
            var advice = Spelling.Nearest(stray, known, onlyIfClose: true) is { } nearest ? $"Did you mean '{nearest}'?"
                : settings.SlurmTasks is null ? "See --help." : "Options for sbatch go last, after --.";
            throw new BadInputException($"'{stray}' is not expected here. {advice}");
        }

        if (settings is { SbatchOptions: [var first, ..], SlurmTasks: null })
            throw new BadInputException($"'{first}' follows --, so it is for sbatch, which needs --slurm.");
    }
}
