using SuperGen.Rules;

namespace SuperGen.Collecting;

// Turns the nesting of && and || into scopes. Like inside like is spliced, so `a || b || c` is one disjunction of three.
public sealed partial class RowWriter
{
    private readonly Table<Group> outer = new();
    private Group open;
    private int disjunctionsBeforeItem;

    private enum Opening
    {
        Member,
        All,
        Any,
        SplicedAny,
    }

    /// <summary>Opens a group whose parts all hold.</summary>
    public void BeginAll() => Push(new(Opening.All, ScopeForPart()));

    /// <summary>Opens a group of which one part holds. Each part becomes a disjunct.</summary>
    public void BeginAny() => Push(open.Kind >= Opening.Any
        ? open with { Kind = Opening.SplicedAny }
        : new(Opening.Any, open.Scope, program.AddDisjunction(open.Scope, origin, optional: false)));

    /// <summary>Opens a group whose parts hold when the condition is true.</summary>
    public void BeginImplies(Proposition condition)
    {
        var parent = ScopeForPart();
        var scope = program.AddAlternative(program.AddDisjunction(parent, origin, optional: true), origin, VariableKind.Branch);
        var applies = new BinaryLiteral(program.Scopes[scope].Binary);
        program.Logic.Add(new(applies.Iff(condition), parent, origin));
        Push(new(Opening.All, scope));
    }

    /// <summary>Closes the latest group.</summary>
    public void End()
    {
        var closed = open;
        open = outer[outer.Count - 1];
        outer.Truncate(outer.Count - 1);
        if (open.Kind == Opening.Member && member.Role == MemberRole.Disjunction && program.Disjunctions.Count == disjunctionsBeforeItem)
            throw tree.Fault(RuleCatalog.BareComparison, origin);
        if (closed.Kind != Opening.Any || program.Disjunctions[closed.Disjunction].FirstAlternative >= 0 || closed.Scope != blockScope)
            return;
        if (blockScope == 0)
            throw tree.Fault(RuleCatalog.EmptyDisjunction, origin);
        program.EmptyDisjunctions.Add(origin);
    }

    private void Push(Group group)
    {
        outer.Add(open);
        open = group;
    }

    private int ScopeForPart() => open.Kind >= Opening.Any ? program.AddAlternative(open.Disjunction, origin, VariableKind.Branch) : open.Scope;

    private readonly record struct Group(Opening Kind, int Scope, int Disjunction = -1);
}
