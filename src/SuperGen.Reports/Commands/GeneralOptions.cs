using System.CommandLine;

namespace SuperGen.Reports.Commands;

[Flags]
internal enum OptionGroups
{
    Solving = 1,
    Json = 2,
    Answers = 4,
    All = Solving | Json | Answers,
}

/// <summary>The options that every model's command line has.</summary>
internal sealed class GeneralOptions
{
    // Longer than any run, and short enough for every timer.
    private const double LongestLimit = 2e6;

    private readonly Option<Reformulation?> reformulation =
        ChoiceOption.Create<Reformulation>("--reformulation", "How disjunctions become rows (default: hull).");

    private readonly Option<Solver?> solver = ChoiceOption.Create<Solver>("--solver", "The MILP solver (default: scip).");

    private readonly Option<double?> timeLimit = NumberOption.Create(
        "--time-limit", "Stop solving after this time, with the best design so far.", "SECONDS", value => value > 0, "a number of seconds above 0");

    private readonly Option<double?> gap = NumberOption.Create(
        "--gap", "Accept a design this near to the bound (default: 1e-6).", "FRACTION", value => value is >= 0 and <= 1, "a fraction from 0 to 1, such as 0.01 for 1%");

    private readonly Option<double?> best = NumberOption.Create(
        "--best", "List the N best designs.", "N", value => value >= 1 && double.IsInteger(value), "a whole number, 1 or more");

    private readonly Option<string[]> count = Many("--count", "BLOCK", "Tell designs apart by these blocks alone. * matches any text.");
    private readonly Option<string[]> forceOn = Many("--force-on", "BLOCK", "Also find the best design with this block on, and its extra cost.");
    private readonly Option<string[]> forceOff = Many("--force-off", "BLOCK", "Also find the best design with this block off, and its extra cost.");
    private readonly Option<bool> marginals = Flag("--marginals", "Show the marginal value of each constraint and state in the best design.");
    private readonly Option<bool> stats = Flag("--stats", "Show the MILP's size and its relaxation.");
    private readonly Option<bool> json = Flag("--json", "Print one JSON object and nothing else.");
    private readonly Option<string[]> export = Many("--export", "FILE.lp|FILE.mps", "Write the MILP.");
    private readonly Option<string> report = new("--report") { HelpName = "FILE.html", Description = "Write a page with the flowsheet, costs and designs." };
    private readonly Option<string[]> flowsheet = Many("--flowsheet", "FILE.svg|FILE.dot|FILE.mmd", "Write the flowsheet, with the best design highlighted.");
    private readonly Option<bool> designOnly = Flag("--design-only", "Leave what is off out of --flowsheet.");

    public GeneralOptions(Command command, OptionGroups groups = OptionGroups.All)
    {
        Add(OptionGroups.Answers, best, count, forceOn, forceOff, marginals);
        Add(OptionGroups.Solving, reformulation, solver, timeLimit, gap);
        Add(OptionGroups.Answers, stats);
        Add(OptionGroups.Json, json);
        Add(OptionGroups.Answers, export, report, flowsheet, designOnly);

        void Add(OptionGroups group, params Option[] options)
        {
            foreach (var option in groups.HasFlag(group) ? options : [])
                command.Options.Add(option);
        }
    }

    /// <summary>Reads the options, and makes sure that the files can be written and the solver can be loaded.</summary>
    public RunSettings Read(ParseResult parse)
    {
        var defaults = new SolveOptions();
        var settings = new RunSettings
        {
            SolveOptions = defaults with
            {
                Reformulation = parse.GetValue(reformulation) ?? defaults.Reformulation,
                Solver = parse.GetValue(solver) ?? defaults.Solver,
                Gap = parse.GetValue(gap) ?? defaults.Gap,
                TimeLimit = parse.GetValue(timeLimit) is { } seconds and < LongestLimit ? TimeSpan.FromSeconds(Math.Max(seconds, 0.001)) : null,
            },
            Best = (int)Math.Min(parse.GetValue(best) ?? 1, int.MaxValue),
            Json = parse.GetValue(json),
            Stats = parse.GetValue(stats),
            Marginals = parse.GetValue(marginals),
            Counted = parse.GetValue(count) ?? [],
            ForcedOn = parse.GetValue(forceOn) ?? [],
            ForcedOff = parse.GetValue(forceOff) ?? [],
            Exports = parse.GetValue(export) ?? [],
            Report = parse.GetValue(report),
            Flowsheets = parse.GetValue(flowsheet) ?? [],
            DesignOnly = parse.GetValue(designOnly),
        };
        Preflight.Check(settings);
        return settings;
    }

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static Option<string[]> Many(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = $"{description} May be repeated.", Arity = ArgumentArity.OneOrMore };
}
