using System.CommandLine;
using System.CommandLine.Help;
using SuperGen.Reports.Commands;
using SuperGen.Tables;
using SuperGen.Tool.Distill;
using SuperGen.Tool.Init;
using SuperGen.Tool.Sweep;

namespace SuperGen.Tool;

internal static class Program
{
    /// <summary>Runs the command line, on the console unless writers are given.</summary>
    public static int Run(IReadOnlyList<string> args, TextWriter? output = null, TextWriter? error = null, CancellationToken cancellationToken = default)
    {
        // A RootCommand would take the assembly's name for the help.
        var root = new Command("supergen", "Process synthesis from tables.")
        {
            InitCommand.Create(),
            DistillCommand.Create(),
            SweepCommand.Create(),
            new HelpOption { Recursive = true },
            new VersionOption(),
        };
        return CommandHost.Run(root, args, output, error, isBadInput: fault => fault is TableException, cancellationToken);
    }

    private static int Main(string[] args) => Run(args);
}
