using SuperGen.Rules;

namespace SuperGen.Collecting;

/// <summary>A block. Parents come before their children, and the model itself is block 0.</summary>
internal record struct BlockEntry(Block Block, int Parent, int Origin, MemberRole Kind, bool IsConditional, int Depth)
{
    /// <summary>The index of the block disjunction that lists it, or -1.</summary>
    public int ListedIn { get; set; } = -1;

    /// <summary>Its own scope if it is conditional, and otherwise its parent's.</summary>
    public int Scope { get; set; }

    /// <summary>Whether it is, or lies in, a detail of modelling such as a <see cref="Piecewise"/>.</summary>
    public bool IsHidden { get; init; }
}

internal readonly record struct StateEntry(State State, int Origin);

/// <summary>An inlet or an outlet; its origin's member tells which.</summary>
internal record struct PortEntry(Flow Flow, int Variable, int Origin, bool IsInlet)
{
    public int State { get; set; }
}

/// <summary>An item of a <c>[Result]</c> member, or a capital cost. Its value is 0 while its block is off.</summary>
internal sealed record ResultEntry(Expr Value, int Origin, string? Name, string? Measure);

internal sealed record BlockDisjunction(int Origin, int[] Alternatives, bool Exclusive);

/// <summary>What a model holds: its blocks, states, ports and variables, and where each comes from.</summary>
internal sealed class ModelTree
{
    private Dictionary<object, int>? indexes;

    public ModelTree() => Paths = new(this);

    public OriginTable Origins { get; } = new();

    public Table<BlockEntry> Blocks { get; } = new();

    public Table<StateEntry> States { get; } = new();

    public Table<PortEntry> Ports { get; } = new();

    public List<BlockDisjunction> Disjunctions { get; } = [];

    /// <summary>The <see cref="Var"/> or <see cref="BoolVar"/> behind each of the program's first variables.</summary>
    public Table<Held> Variables { get; } = new();

    /// <summary>For each value of a <c>[Shared]</c> member, in order of first use, the origins that give it.</summary>
    public OrderedDictionary<object, List<int>> SharedUnits { get; } = [];

    public List<ResultEntry> Results { get; } = [];

    public List<ResultEntry> CapitalCosts { get; } = [];

    /// <summary>Whether the class of any block has or calls code that is marked <see cref="NonlinearAttribute"/>.</summary>
    public bool HasNonlinearCode { get; set; }

    /// <summary>Stops the reading of the model, at its next item.</summary>
    public CancellationToken Cancellation { get; set; }

    public Paths Paths { get; }

    public Model Model => (Model)Blocks[0].Block;

    public int AddOrigin(int block, Member member, ItemKey key)
    {
        Cancellation.ThrowIfCancellationRequested();
        var origin = Origins.Add(block, member, key);
        return origin < Limits.Items
            ? origin
            : throw Fault(RuleCatalog.LimitExceeded, origin, "5,000,000 blocks, variables and constraints", "Make the model smaller.");
    }

    /// <summary>A member that is not marked may still use what marked code has made.</summary>
    public bool AllowsNonlinear(Member member) => member.Nonlinear ?? HasNonlinearCode;

    /// <summary>The block that holds the member.</summary>
    public int OwnerOf(int origin) => Origins.BlockOf(origin);

    public int ScopeOf(int origin) => Blocks[OwnerOf(origin)].Scope;

    // Each IndexOf gives -1 for something that the model does not hold.
    public int IndexOf(Var variable) => IsVariableAt(variable.IndexHint, variable) ? variable.IndexHint : Search(variable);

    public int IndexOf(BoolVar variable) => IsVariableAt(variable.IndexHint, variable) ? variable.IndexHint : Search(variable);

    public int IndexOf(Block block) => IsBlockAt(block.IndexHint, block) ? block.IndexHint : Search(block);

    public int IndexOf(State state) => IsStateAt(state.IndexHint, state) ? state.IndexHint : Search(state);

    public bool IsVariableAt(int index, object variable) => (uint)index < Variables.Count && ReferenceEquals(Variables[index].Variable, variable);

    public bool IsBlockAt(int index, Block block) => (uint)index < Blocks.Count && ReferenceEquals(Blocks[index].Block, block);

    public bool IsStateAt(int index, State state) => (uint)index < States.Count && ReferenceEquals(States[index].State, state);

    /// <summary>An error at an origin, whose path is the first argument of the message.</summary>
    public ModelException Fault(Rule rule, int origin, params object[] more) =>
        new(rule, Paths.Of(origin), Origins[origin].Member.Place, [Paths.Of(origin), .. more]);

    /// <summary>A warning at an origin, whose path is the first argument of the message.</summary>
    public ModelWarning Warning(Rule rule, int origin, params object[] more) =>
        new(rule.Id, Paths.Of(origin), rule.Describe([Paths.Of(origin), .. more]));

    private int Search(object item) => (indexes ??= IndexEverything()).GetValueOrDefault(item, -1);

    private Dictionary<object, int> IndexEverything()
    {
        var all = new Dictionary<object, int>(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < Variables.Count; i++)
            all[Variables[i].Variable] = i;
        for (var i = 0; i < Blocks.Count; i++)
            all[Blocks[i].Block] = i;
        for (var i = 0; i < States.Count; i++)
            all[States[i].State] = i;
        return all;
    }

    internal readonly record struct Held(object Variable, int Origin, VariableKind Kind);
}
