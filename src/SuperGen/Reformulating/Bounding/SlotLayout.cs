using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

internal enum SlotKind : byte
{
    /// <summary>The scope is the variable's home.</summary>
    Own,

    /// <summary>The variable's home lies below the scope, so it too is 0 while the scope is off.</summary>
    Below,

    /// <summary>The variable lives on while the scope is off, so the hull needs a copy of it.</summary>
    Foreign,
}

/// <summary>A variable as one scope sees it, with the bounds that hold while that scope is on.</summary>
internal struct Slot
{
    public double Lower;
    public double Upper;
    public int Variable;
    public int Scope;

    /// <summary>The group that links it to the parent scope's slot; -1 at the root.</summary>
    public int Group;
    public int NextInGroup;

    /// <summary>The first of the groups that split it further.</summary>
    public int FirstGroup;
    public SlotKind Kind;
    public bool IsInteger;

    /// <summary>How often its bounds have been tightened, up to 255.</summary>
    public byte Steps;

    public readonly bool IsFixed => Lower == Upper;

    public readonly double Bound(bool upper) => upper ? Upper : Lower;
}

/// <summary>The slots of one variable in the alternatives of one disjunction, in their order.</summary>
internal struct SlotGroup
{
    public int ParentSlot;
    public int Disjunction;
    public int FirstSlot;
    public int LastSlot;
    public int NextOfParent;

    /// <summary>Whether the variable's home lies in one of the alternatives.</summary>
    public bool HoldsHome;
}

/// <summary>
/// Gives each variable a slot in every scope that owns or uses it, and in those above. The root's slots have the numbers
/// of the variables. A scope's slots are contiguous, and so are a disjunction's groups.
/// </summary>
internal sealed class SlotLayout
{
    private readonly int[] latestSlot;
    private readonly int[] latestGroup;

    public SlotLayout(DisjunctiveProgram program, Scratch scratch)
    {
        (Program, Scratch) = (program, scratch);
        var (scopes, variables, rows) = (program.Scopes.Count, program.Variables, program.Rows);
        RowsOf =
            Buckets.Of(scopes, rows.Count, row => rows[row].IsComparison || program.IsInObjective(rows[row]) ? rows[row].Scope : -1, scratch);
        DisjunctionsOf = Buckets.Of(scopes, program.Disjunctions.Count, disjunction => program.Disjunctions[disjunction].Parent, scratch);
        VariablesOf =
            Buckets.Of(scopes, variables.Count, variable => variables[variable].Home > 0 && !variables[variable].IsSwitch ? variables[variable].Home : -1, scratch);
        SlotsOf = scratch.Unset<(int, int)>(scopes);
        GroupsOf = scratch.Unset<(int, int)>(program.Disjunctions.Count);
        SlotOfTerm = scratch.Unset<int>(program.Terms.Count);
        Array.Copy(program.Terms.Indexes, SlotOfTerm, program.Terms.Count);
        Slots = scratch.Keep(new Table<Slot>(variables.Count + Math.Min(program.Terms.Count, variables.Count)));
        Groups = scratch.Keep(new Table<SlotGroup>(variables.Count));
        latestSlot = scratch.Zeros<int>(variables.Count);
        latestGroup = scratch.Unset<int>(variables.Count);
        latestGroup.AsSpan(0, variables.Count).Fill(-1);

        for (var variable = 0; variable < variables.Count; variable++)
            AddSlot(variable, 0);
        for (var scope = scopes - 1; scope > 0; scope--)
            AddScope(scope);
        SlotsOf[0] = (0, variables.Count);
        foreach (var disjunction in DisjunctionsOf[0])
            AddGroups(disjunction, 0, 0);
    }

    public DisjunctiveProgram Program { get; }

    /// <summary>Holds the memory of the layout, and of all that is worked out from it.</summary>
    public Scratch Scratch { get; }

    public Table<Slot> Slots { get; }

    public Table<SlotGroup> Groups { get; }

    public int[] SlotOfTerm { get; }

    /// <summary>By scope: its comparisons, and the costs that count.</summary>
    public Buckets RowsOf { get; }

    public Buckets DisjunctionsOf { get; }

    /// <summary>By scope, except the root: the variables whose home it is, less its binary.</summary>
    public Buckets VariablesOf { get; }

    public (int Start, int End)[] SlotsOf { get; }

    public (int Start, int End)[] GroupsOf { get; }

    public int ParentOf(int slot) => Groups[Slots[slot].Group].ParentSlot;

    private void AddScope(int scope)
    {
        var start = Slots.Count;
        foreach (var variable in VariablesOf[scope])
            SlotIn(variable, scope, start);
        foreach (var index in RowsOf[scope])
        {
            ref var row = ref Program.Rows[index];
            for (var term = row.Start; term < row.End; term++)
                SlotOfTerm[term] = SlotIn(SlotOfTerm[term], scope, start);
        }

        foreach (var disjunction in DisjunctionsOf[scope])
            AddGroups(disjunction, scope, start);
        SlotsOf[scope] = (start, Slots.Count);
        if (Slots.Count > 2 * Limits.Nonzeros)
            throw Program.TooManyNonzeros(Program.Variables[Program.Scopes[scope].Binary].Origin);
    }

    private void AddGroups(int disjunction, int scope, int scopeStart)
    {
        var start = Groups.Count;
        for (var child = Program.Disjunctions[disjunction].FirstAlternative; child >= 0; child = Program.Scopes[child].NextAlternative)
        {
            var (first, end) = SlotsOf[child];
            for (var slot = first; slot < end; slot++)
            {
                var variable = Slots[slot].Variable;
                var group = latestGroup[variable];
                if (group >= start)
                {
                    Slots[Groups[group].LastSlot].NextInGroup = slot;
                    Groups[group].LastSlot = slot;
                }
                else
                {
                    var parent = scope == 0 ? variable : SlotIn(variable, scope, scopeStart);
                    group =
                        Groups.Add(new() { ParentSlot = parent, Disjunction = disjunction, FirstSlot = slot, LastSlot = slot, NextOfParent = Slots[parent].FirstGroup });
                    latestGroup[variable] = Slots[parent].FirstGroup = group;
                }

                Slots[slot].Group = group;
                Groups[group].HoldsHome |= Slots[slot].Kind != SlotKind.Foreign;
            }
        }

        GroupsOf[disjunction] = (start, Groups.Count);
    }

    private int SlotIn(int variable, int scope, int scopeStart) =>
        latestSlot[variable] >= scopeStart ? latestSlot[variable] : latestSlot[variable] = AddSlot(variable, scope);

    private int AddSlot(int index, int scope)
    {
        ref var variable = ref Program.Variables[index];
        var kind =
            variable.Home == scope ? SlotKind.Own : scope == 0 || Program.IsWithin(variable.Home, scope) ? SlotKind.Below : SlotKind.Foreign;
        var (lower, upper) = (variable.Lower, variable.Upper);
        if (variable.Kind == VariableKind.Integer)
            (lower, upper) = (Math.Ceiling(lower - Tolerances.DeclaredWhole), Math.Floor(upper + Tolerances.DeclaredWhole));
        if (kind == SlotKind.Foreign && variable.Home > 0 && Excludes(scope, variable.Home))
            (lower, upper) = (0, 0);
        else if (kind != SlotKind.Own && variable.Home > 0)
            (lower, upper) = (lower < 0 ? lower : 0, upper > 0 ? upper : 0);
        return Slots.Add(new()
        {
            Lower = lower,
            Upper = upper,
            Variable = index,
            Scope = scope,
            Group = -1,
            NextInGroup = -1,
            FirstGroup = -1,
            Kind = kind,
            IsInteger = variable.IsInteger,
        });
    }

    /// <summary>Whether the other scope lies in another alternative of this scope's disjunction.</summary>
    private bool Excludes(int scope, int other)
    {
        var (parent, disjunction, _, _) = Program.Scopes[scope];
        while (other > parent && Program.Scopes[other].Disjunction != disjunction)
            other = Program.Scopes[other].Parent;
        return other > parent;
    }
}
