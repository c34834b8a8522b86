using SuperGen.Collecting;

namespace SuperGen.Reformulating;

/// <summary>Walks the scopes below a scope, and sees through those that are on whenever their parent is.</summary>
internal sealed class ScopeTree
{
    private readonly ScopeBounds bounds;
    private readonly DisjunctiveProgram program;
    private readonly int[] switches;

    public ScopeTree(ScopeBounds bounds)
    {
        (this.bounds, program) = (bounds, bounds.Layout.Program);
        switches = bounds.Layout.Scratch.Zeros<int>(program.Scopes.Count);
        for (var scope = 1; scope < program.Scopes.Count; scope++)
            switches[scope] = !bounds.IsDead(scope) && bounds.FollowsParent(scope) ? switches[program.Scopes[scope].Parent] : scope;
    }

    /// <summary>The nearest scope, from this one up, that can be off while its parent is on; or the root.</summary>
    public int SwitchOf(int scope) => switches[scope];

    public int SwitchOfHome(int variable) => switches[program.Variables[variable].Home];

    /// <summary>Whether a scope is sure to be on while another is.</summary>
    public bool IsOnWith(int scope, int other) => program.IsWithin(other, switches[scope]);

    /// <summary>Whether it is a block that the solver is free to turn on or off by itself.</summary>
    public bool IsOptional(int scope) =>
        switches[scope] == scope && !bounds.IsDead(scope) && program.Disjunctions[program.Scopes[scope].Disjunction].IsOptional;

    /// <summary>Fills the list with the scope and all below it, parents first.</summary>
    /// <returns>False if there are more than the limit.</returns>
    public bool TryList(int top, List<int> scopes, int limit = int.MaxValue)
    {
        scopes.Clear();
        scopes.Add(top);
        for (var next = 0; next < scopes.Count; next++)
        {
            foreach (var disjunction in bounds.Layout.DisjunctionsOf[scopes[next]])
            {
                var first = program.Disjunctions[disjunction].FirstAlternative;
                for (var scope = first; scope >= 0; scope = program.Scopes[scope].NextAlternative)
                    scopes.Add(scope);
                if (scopes.Count > limit)
                    return false;
            }
        }

        return true;
    }
}
