using System.CommandLine;
using System.CommandLine.Help;
using SuperGen.Reports;
using SuperGen.Reports.Commands;
using SuperGen.Tables;

namespace SuperGen;

/// <summary>
/// Makes a whole program of a model that reads its data from files. <c>app DATA</c> solves it, and <c>app sweep DATA</c> solves
/// many cases of it. <c>--help</c> lists the options of each.
/// </summary>
public static class ModelCommand
{
    private const string InputName = "DATA";

    /// <summary>Runs the command line of a model that is made from a folder of CSV files, or from a workbook.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="model">Makes a new model from the tables. A sweep calls it for each case, on several threads at once.</param>
    /// <returns>The exit code: 0 solved, 1 bad input or a failed solver, 2 infeasible or unbounded, 3 stopped early.</returns>
    public static int Run(IReadOnlyList<string> args, Func<TableSet, Model> model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return Run(args, new TableApplication(model));
    }

    /// <summary>Runs the command line of an application with its own options, reader or wording.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="application">The application.</param>
    /// <param name="output">Where answers go; by default standard output, and then Ctrl+C stops the solver.</param>
    /// <param name="error">Where warnings and errors go; by default standard error.</param>
    /// <param name="cancellationToken">Stops the solver, as Ctrl+C does.</param>
    /// <returns>The exit code: 0 solved, 1 bad input or a failed solver, 2 infeasible or unbounded, 3 stopped early.</returns>
    public static int Run(
        IReadOnlyList<string> args,
        ModelApplication application,
        TextWriter? output = null,
        TextWriter? error = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(args);
        ArgumentNullException.ThrowIfNull(application);

        // The first word chooses. As subcommands of one root, sweep and init would each need the root's DATA before their names.
        Command root = args switch
        {
            ["sweep", ..] =>
                new(application.Name) { SweepCommand.Create([application], InputName, CommandLineOf, ThisProgram.Given(args)) },
            ["init", ..] when application.Starter is not null => new(application.Name) { InitCommand.Create([application], CommandLineOf) },
            _ => SolveCommand.Create(application.Name, Describe(application), InputName, application),
        };
        root.Add(new HelpOption { Recursive = true });
        root.Add(new VersionOption());
        return CommandHost.Run(root, args, output, error, cancellationToken);
    }

    private static string CommandLineOf(ModelApplication application) => application.Name;

    private static string Describe(ModelApplication application)
    {
        var init = application.Starter is null ? "" : $"\nFor new tables, see '{application.Name} init --help'.";
        return $"{application.Description}\nFor many cases at once, see '{application.Name} sweep --help'.{init}";
    }
}
