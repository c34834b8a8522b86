using System.CommandLine;
using System.CommandLine.Help;
using SuperGen.Reports.Commands;

namespace SuperGen.Reports;

/// <summary>A program with a command for each of several applications, and one <c>sweep</c> and one <c>init</c> for them all.</summary>
/// <param name="name">The program's name, for the help.</param>
/// <param name="description">What it does, for the help.</param>
/// <param name="applications">The applications. A sweep goes to the first that recognizes its input, or else to the last.</param>
public sealed class CommandSuite(string name, string description, params IReadOnlyList<ModelApplication> applications)
{
    /// <summary>Runs the command that the arguments name.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <param name="output">Where answers go; by default standard output, and then Ctrl+C stops the solver.</param>
    /// <param name="error">Where warnings and errors go; by default standard error.</param>
    /// <param name="cancellationToken">Stops the solver, as Ctrl+C does.</param>
    /// <returns>The exit code: 0 solved, 1 bad input or a failed solver, 2 infeasible or unbounded, 3 stopped early.</returns>
    public int Run(
        IReadOnlyList<string> args, TextWriter? output = null, TextWriter? error = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(args);
        ArgumentOutOfRangeException.ThrowIfZero(applications.Count);
        string CommandLineOf(ModelApplication application) => $"{name} {application.Name}";

        // A RootCommand would take the assembly's name for the help.
        var root = new Command(name, description) { new HelpOption { Recursive = true }, new VersionOption() };
        if (applications.Any(application => application.Starter is not null))
            root.Add(InitCommand.Create(applications, CommandLineOf));
        foreach (var application in applications)
            root.Add(SolveCommand.Create(application.Name, application.Description, "INPUT", application));
        root.Add(SweepCommand.Create(applications, "INPUT", CommandLineOf, ThisProgram.Given(args)));
        return CommandHost.Run(root, args, output, error, cancellationToken);
    }
}
