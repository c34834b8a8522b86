using System.CommandLine;
using System.Runtime.InteropServices;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;
using SuperGen.Reports.Studies.Sweeps;
using SuperGen.Tool.Distill;

namespace SuperGen.Tool.Sweep;

/// <summary><c>supergen sweep</c>.</summary>
internal sealed class SweepCommand
{
    private readonly Command command = new("sweep", "Solve many cases of a distillation problem, and show where the best design changes.");
    private readonly DistillOptions distill = new();
    private readonly GeneralOptions general;
    private readonly SweepOptions own;
    private readonly Option[] forOneCase;

    private SweepCommand()
    {
        distill.AddTo(command);
        general = new(command, OptionGroups.Solving | OptionGroups.Json);
        own = new(command);

        // These are known, though hidden, so that they can be refused with a reason.
        var honoured = command.Options.Count;
        _ = new GeneralOptions(command, OptionGroups.Answers);
        forOneCase = [.. command.Options.Skip(honoured)];
        Array.ForEach(forOneCase, option => option.Hidden = true);

        command.SetAction((parse, cancellationToken) => Task.FromResult(Run(parse, cancellationToken)));
    }

    public static Command Create() => new SweepCommand().command;

    /// <summary>This very tool on this very runtime, since a job's PATH may find another or none.</summary>
    private static string[] ThisProgram()
    {
        var host = Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));
        return File.Exists(host) ? [host, typeof(SweepCommand).Assembly.Location] : [Environment.ProcessPath!];
    }

    private int Run(ParseResult parse, CancellationToken cancellationToken)
    {
        RefuseOptionsForOneCase(parse);
        var (settings, run, input, terminal) = (own.Read(parse), general.Read(parse), distill.InputOf(parse), Terminal.Of(parse));
        var slurm = settings.SlurmTasks is null
            ? null
            : new SlurmSubmission([.. ThisProgram(), command.Name, Path.GetFullPath(input), .. own.ForJobs(parse)], settings.Workers, settings.SbatchOptions, terminal);
        slurm?.Check();

        var tables = ProblemTables.Read(input);
        CaseTable cases = settings.CasesFile is { } file ? ScenarioFile.Read(file, tables) : DistillationSweep.Grid(tables, settings.Variations);
        var plan = DistillationSweep.Plan(input, tables, cases, distill.Read(parse), run.SolveOptions, terminal);
        var sweep = StoredSweep.Open(plan, settings.Folder, create: !settings.MergesOnly);
        var answer = new SweepAnswer(sweep, terminal, run.Json);
        if (slurm is null && !settings.MergesOnly)
        {
            StoredResults results;
            using (run.Json && terminal.Output == Console.Out ? new StrayOutput() : null)
                results = sweep.Solve(settings.Shard, settings.Workers ?? Environment.ProcessorCount, terminal, cancellationToken);
            return answer.After(settings.Shard, results, cancellationToken.IsCancellationRequested);
        }

        var stored = sweep.Folder.Read();
        return slurm?.Submit(settings.Folder, stored, settings.SlurmTasks!.Value) is { } jobs ? answer.Submitted(jobs, stored) : answer.After(Shard.Whole, stored);
    }

    private void RefuseOptionsForOneCase(ParseResult parse)
    {
        if (Array.Find(forOneCase, option => parse.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new BadInputException(given.Name == "--report"
                ? "A sweep cannot honour --report: it always writes its own report.html in the folder of --out."
                : $"A sweep cannot honour {given.Name}: it keeps only the cost and the splits of each case's best design. Use supergen distill for one case.");
        }
    }
}
