using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;
using SuperGen.Tool.Distill;
using SuperGen.Tool.Init;
using SuperGen.Tool.Sweep;

namespace SuperGen.Tool;

internal static class Program
{
    /// <summary>Runs the command line, on the console unless writers are given.</summary>
    public static int Run(IReadOnlyList<string> args, TextWriter? output = null, TextWriter? error = null, CancellationToken cancellationToken = default)
    {
        var root = new RootCommand("Process synthesis from tables.") { InitCommand.Create(), DistillCommand.Create(), SweepCommand.Create() };
        return CommandHost.Run(root, args, output, error, isBadInput: fault => fault is InputException, cancellationToken);
    }

    private static int Main(string[] args) => Run(args);
}
