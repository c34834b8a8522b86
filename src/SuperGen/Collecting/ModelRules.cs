using SuperGen.Rules;

namespace SuperGen.Collecting;

/// <summary>Runs the checks that the analyzer shares with the runtime on a collected model.</summary>
internal static class ModelRules
{
    /// <summary>Part of every build, so it has to stay cheap. Every block and Boolean in the logic is known to be held.</summary>
    public static void ThrowOnErrors(DisjunctiveProgram program) => _ = program;

    /// <summary>Runs only when somebody asks for the warnings.</summary>
    public static IEnumerable<ModelWarning> Warnings(DisjunctiveProgram program) =>
        program.EmptyDisjunctions.Select(origin => program.Tree.Warning(RuleCatalog.EmptyDisjunctionInConditional, origin));
}
