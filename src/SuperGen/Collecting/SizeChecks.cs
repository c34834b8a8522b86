using SuperGen.Rules;

namespace SuperGen.Collecting;

/// <summary>Finds the conditional blocks whose own limits leave one of their variables no value.</summary>
internal static class SizeChecks
{
    public static IEnumerable<Finding<int>> Of(DisjunctiveProgram program)
    {
        var tree = program.Tree;
        for (var index = 0; index < tree.Variables.Count; index++)
        {
            if (tree.Variables[index] is { Variable: Var variable, Origin: var origin } && variable.Min > variable.Max)
            {
                var block = program.Variables[program.Scopes[tree.ScopeOf(origin)].Binary].Origin;
                yield return new(RuleCatalog.NoFeasibleSize, origin, variable.Min, variable.Max, tree.Paths.Of(block));
            }
        }
    }
}
