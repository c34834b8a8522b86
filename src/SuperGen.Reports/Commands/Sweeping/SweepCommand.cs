using System.CommandLine;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;
using SuperGen.Reports.Studies.Sweeps;

namespace SuperGen.Reports.Commands;

/// <summary><c>sweep</c>: solves many cases of an application's input into a folder.</summary>
internal sealed class SweepCommand
{
    private readonly Command command = new("sweep", "Solve many cases of a problem, and show where the best design changes.");
    private readonly IReadOnlyList<ModelApplication> applications;
    private readonly Func<ModelApplication, string> commandLineOf;
    private readonly ThisProgram program;
    private readonly Argument<string> input;
    private readonly GeneralOptions general;
    private readonly SweepOptions own;
    private readonly Option[] forOneCase;

    private SweepCommand(
        IReadOnlyList<ModelApplication> applications, string inputName, Func<ModelApplication, string> commandLineOf, ThisProgram program)
    {
        (this.applications, this.commandLineOf, this.program) = (applications, commandLineOf, program);
        input = new(inputName) { Description = applications[^1].InputDescription };
        command.Add(input);
        foreach (var option in applications.SelectMany(application => application.Options).Distinct())
            command.Add(option);
        general = new(command, OptionGroups.Solving | OptionGroups.Json);
        own = new(command);

        // These are known, though hidden, so that they can be refused with a reason.
        var honoured = command.Options.Count;
        _ = new GeneralOptions(command, OptionGroups.Answers);
        forOneCase = [.. command.Options.Skip(honoured)];
        Array.ForEach(forOneCase, option => option.Hidden = true);

        command.SetAction((parse, cancellationToken) => Task.FromResult(Run(parse, cancellationToken)));
    }

    public static Command Create(
        IReadOnlyList<ModelApplication> applications,
        string inputName,
        Func<ModelApplication, string> commandLineOf,
        ThisProgram program) => new SweepCommand(applications, inputName, commandLineOf, program).command;

    private int Run(ParseResult parse, CancellationToken cancellationToken)
    {
        var (path, terminal) = (parse.GetRequiredValue(input), Terminal.Of(parse));
        var application = applications.SkipLast(1).FirstOrDefault(candidate => candidate.Recognizes(path)) ?? applications[^1];
        RefuseOptionsForOneCase(parse, application);
        RefuseOptionsOfOthers(parse, application, path);
        var (settings, run) = (own.Read(parse), general.Read(parse));
        string[] job = [.. program.Words, command.Name, Path.GetFullPath(path), .. own.ForJobs(parse)];
        var slurm = settings.SlurmTasks is null ? null : new SlurmSubmission(job, settings.Workers, settings.SbatchOptions, terminal);
        slurm?.Check();

        StoredSweep sweep;
        StoredResults results;
        using (StrayOutput.If(run.Json && !settings.IsWorker, terminal))
        {
            var plan = new SweepPlanner(application, parse, path, terminal).Plan(settings, run, cancellationToken);
            sweep = StoredSweep.Open(plan, settings.Folder, create: !settings.MergesOnly && !settings.IsWorker);
            if (settings.IsWorker)
                return WorkerProcess.Serve(sweep, Console.In, terminal);
            results = slurm is null && !settings.MergesOnly
                ? sweep.Solve(settings.Shard, settings.Workers ?? Environment.ProcessorCount, terminal, cancellationToken, WorkerCommand())
                : sweep.Folder.Read();
        }

        var answer = new SweepAnswer(sweep, terminal, run.Json);
        return slurm?.Submit(settings.Folder, results, settings.SlurmTasks!.Value) is { } jobs
            ? answer.Submitted(jobs, results)
            : answer.After(settings.Shard, results, cancellationToken.IsCancellationRequested);
    }

    private string[]? WorkerCommand() =>
        program.IsCertain ? [.. program.Words, program.Arguments[0], SweepOptions.WorkerFlag, .. program.Arguments.Skip(1)] : null;

    private void RefuseOptionsForOneCase(ParseResult parse, ModelApplication application)
    {
        if (Array.Find(forOneCase, parse.IsGiven) is not { } given)
            return;
        throw new BadInputException(given.Name == "--report"
            ? "A sweep cannot honour --report: it always writes its own report.html in the folder of --out."
            : $"A sweep cannot honour {given.Name}: it keeps only the objective, the named results and the {application.DesignHeading} "
                + $"of each case. Use {commandLineOf(application)} for one case.");
    }

    private void RefuseOptionsOfOthers(ParseResult parse, ModelApplication application, string path)
    {
        foreach (var other in applications)
        {
            if (other.Options.Except(application.Options).FirstOrDefault(parse.IsGiven) is { } given)
            {
                throw new BadInputException($"{given.Name} is an option of {commandLineOf(other)}, "
                    + $"and '{path}' is read as an input of {commandLineOf(application)}.");
            }
        }
    }
}
