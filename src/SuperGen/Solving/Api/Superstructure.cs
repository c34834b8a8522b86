using SuperGen.Collecting;

namespace SuperGen;

/// <summary>The attribute on a block's class.</summary>
public enum BlockKind
{
    /// <summary>The model itself.</summary>
    Model,

    /// <summary>A reusable part.</summary>
    Block,

    /// <summary>A task.</summary>
    Task,

    /// <summary>A device.</summary>
    Equipment,

    /// <summary>A plain alternative.</summary>
    Disjunct,
}

/// <summary>What a model holds, with paths, for code that lists or draws any model.</summary>
public sealed class Superstructure
{
    internal Superstructure(ModelTree tree)
    {
        var blocks = new List<BlockNode>();
        foreach (var entry in tree.Blocks)
            blocks.Add(new(tree.Paths.Of(entry.Origin), entry.Block, (BlockKind)entry.Kind, entry.IsConditional, entry.Parent < 0 ? null : blocks[entry.Parent]));
        Blocks = blocks;
        States = [.. tree.States.Span.ToArray().Select(entry => new StateNode(tree.Paths.Of(entry.Origin), entry.State, OwnerOf(entry.Origin)))];
        Ports = [.. tree.Ports.Span.ToArray().Select(entry => new PortNode(tree.Paths.Of(entry.Origin), entry.Flow, OwnerOf(entry.Origin), States[entry.State], entry.IsInlet))];
        Variables = [.. tree.Variables.Span.ToArray()
            .Where(held => tree.Origins[held.Origin].Member.Role == MemberRole.Variable)
            .Select(held => new VariableNode(tree.Paths.Of(held.Origin), held.Variable as Expr ?? ((BoolVar)held.Variable).Binary, OwnerOf(held.Origin)))];

        BlockNode OwnerOf(int origin) => blocks[tree.OwnerOf(origin)];
    }

    /// <summary>The blocks. The first is the model, and parents come before their children.</summary>
    public IReadOnlyList<BlockNode> Blocks { get; }

    /// <summary>The states.</summary>
    public IReadOnlyList<StateNode> States { get; }

    /// <summary>The inlets and outlets.</summary>
    public IReadOnlyList<PortNode> Ports { get; }

    /// <summary>What the <c>[Variable]</c> members hold.</summary>
    public IReadOnlyList<VariableNode> Variables { get; }
}

/// <summary>A block in its model.</summary>
public sealed class BlockNode
{
    internal BlockNode(string path, Block block, BlockKind kind, bool isConditional, BlockNode? parent) =>
        (Path, Block, Kind, IsConditional, Parent) = (path, block, kind, isConditional, parent);

    /// <summary>Its path; for the model, the name of its class.</summary>
    public string Path { get; }

    /// <summary>The block.</summary>
    public Block Block { get; }

    /// <summary>Its kind.</summary>
    public BlockKind Kind { get; }

    /// <summary>Whether the solver turns it on or off.</summary>
    public bool IsConditional { get; }

    /// <summary>The block that holds it; null for the model.</summary>
    public BlockNode? Parent { get; }
}

/// <summary>A state in its model.</summary>
public sealed class StateNode
{
    internal StateNode(string path, State state, BlockNode owner) => (Path, State, Owner) = (path, state, owner);

    /// <summary>Its path.</summary>
    public string Path { get; }

    /// <summary>The state.</summary>
    public State State { get; }

    /// <summary>The block that holds it.</summary>
    public BlockNode Owner { get; }

    /// <summary>What is paid for a feed; negative for what a product earns.</summary>
    public Expr Cost => State.Price * (State.Supply - State.Delivery);
}

/// <summary>An inlet or an outlet in its model.</summary>
public sealed class PortNode
{
    internal PortNode(string path, Flow flow, BlockNode owner, StateNode state, bool isInlet) =>
        (Path, Flow, Owner, State, IsInlet) = (path, flow, owner, state, isInlet);

    /// <summary>Its path.</summary>
    public string Path { get; }

    /// <summary>The flow through it.</summary>
    public Flow Flow { get; }

    /// <summary>The block that holds it.</summary>
    public BlockNode Owner { get; }

    /// <summary>The state that it draws from or feeds.</summary>
    public StateNode State { get; }

    /// <summary>Whether it draws from its state.</summary>
    public bool IsInlet { get; }
}

/// <summary>A variable in its model.</summary>
public sealed class VariableNode
{
    internal VariableNode(string path, Expr value, BlockNode owner) => (Path, Value, Owner) = (path, value, owner);

    /// <summary>Its path.</summary>
    public string Path { get; }

    /// <summary>The variable, or a Boolean's <see cref="BoolVar.Binary"/>.</summary>
    public Expr Value { get; }

    /// <summary>The block that holds it.</summary>
    public BlockNode Owner { get; }
}
