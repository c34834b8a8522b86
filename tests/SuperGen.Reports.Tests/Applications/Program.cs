using SuperGen.Tables;

namespace SuperGen.Reports.Tests.Applications;

/// <summary>The test assembly is also a user's program, for tests in which a process must really die.</summary>
internal static class Program
{
    // The first argument is the program's own. With "opaque" it hands on arguments that are not those of its command line.
    private static int Main(string[] args) =>
        ModelCommand.Run(args[0] == "opaque" ? [.. args[1..], "--gap=0"] : args[1..], DiesAtUnluckyCosts);

    /// <summary>As a crash in native code does, this ends the process with no chance to catch anything.</summary>
    private static BoilerHouse DiesAtUnluckyCosts(TableSet tables)
    {
        var rows = tables.Read<BoilerRow>("boilers");
        if (rows.Any(row => row.FixedCost is 13 or 17))
            Environment.FailFast("Unlucky.");
        Console.Write("A model may print, and need not end its line.");
        return new(rows);
    }
}
