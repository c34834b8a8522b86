namespace SuperGen.Reports.Results;

/// <summary>Short names for drawings: <c>Splits[AB/CD]</c> is <c>AB/CD</c>, unless that could be mistaken.</summary>
internal sealed class Labels
{
    private readonly Presentation presentation;
    private readonly HashSet<BlockNode> portHolders;
    private readonly HashSet<string> ambiguousUnitKeys;
    private readonly HashSet<string> ambiguousBlockKeys;
    private readonly HashSet<string> ambiguousStateKeys;

    public Labels(Superstructure structure, Presentation presentation)
    {
        this.presentation = presentation;

        // A box in a flowsheet can be mistaken only for another box.
        portHolders = [.. structure.Ports.Select(port => port.Owner)];
        ambiguousUnitKeys = AmbiguousKeys(portHolders.Select(OwnPart));
        ambiguousBlockKeys = AmbiguousKeys(structure.Blocks.Select(OwnPart));
        ambiguousStateKeys = AmbiguousKeys(structure.States.Select(state => OwnPart(state.Path, state.Owner)));
    }

    /// <summary>The path without its owner's.</summary>
    public static string OwnPart(string path, BlockNode? owner) =>
        owner?.Parent is not null && path.Length > owner.Path.Length ? path[(owner.Path.Length + 1)..] : path;

    /// <summary>The path without its last key.</summary>
    public static string CollectionOf(BlockNode block) => block.Path[..^OwnPart(block).Length] + Split(OwnPart(block)).Member;

    /// <summary>The path without any key, which all blocks of one role share.</summary>
    public static string FamilyOf(BlockNode block) =>
        (block.Parent is { Parent: not null } parent ? $"{FamilyOf(parent)}." : "") + Split(OwnPart(block)).Member;

    public string Of(BlockNode block) => presentation.LabelOf(block)
        ?? (Split(OwnPart(block)).Key is null ? block.Block.Name : null)
        ?? Shortest(OwnPart(block), portHolders.Contains(block) ? ambiguousUnitKeys : ambiguousBlockKeys);

    public string Of(StateNode state) => presentation.LabelOf(state) ?? Shortest(OwnPart(state.Path, state.Owner), ambiguousStateKeys);

    /// <summary>A name that stands alone, for tables.</summary>
    public string FullName(BlockNode block) => presentation.LabelOf(block) ?? block.Path;

    public string FullName(StateNode state) => presentation.LabelOf(state) ?? state.Path;

    private static string OwnPart(BlockNode block) => OwnPart(block.Path, block.Parent);

    private static (string Member, string? Key) Split(string part) =>
        part.IndexOf('[', StringComparison.Ordinal) is > 0 and var open && part.EndsWith(']') ? (part[..open], part[(open + 1)..^1]) : (part, null);

    private static string Shortest(string part, HashSet<string> ambiguous) =>
        Split(part).Key is { } key && key.Any(char.IsLetter) && !ambiguous.Contains(key) ? key : part;

    private static HashSet<string> AmbiguousKeys(IEnumerable<string> parts) =>
        [.. parts.Distinct().CountBy(part => Split(part).Key ?? part).Where(uses => uses.Value > 1).Select(uses => uses.Key)];
}
