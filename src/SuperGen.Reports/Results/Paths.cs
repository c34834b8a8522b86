namespace SuperGen.Reports.Results;

/// <summary>Takes paths such as <c>Site.Units[Mill]</c> apart.</summary>
internal static class Paths
{
    /// <summary>The path without its owner's.</summary>
    public static string OwnPart(string path, BlockNode? owner) =>
        owner?.Parent is not null && path.Length > owner.Path.Length ? path[(owner.Path.Length + 1)..] : path;

    public static string OwnPart(BlockNode block) => OwnPart(block.Path, block.Parent);

    public static (string Member, string? Key) Split(string part) =>
        part.IndexOf('[', StringComparison.Ordinal) is > 0 and var open && part.EndsWith(']')
        ? (part[..open], part[(open + 1)..^1])
        : (part, null);

    public static string MemberOf(BlockNode block) => Split(OwnPart(block)).Member;

    public static string MemberOf(VariableNode variable) => Split(OwnPart(variable.Path, variable.Owner)).Member;

    /// <summary>Its key in its collection, or else its member's name.</summary>
    public static string NameOf(BlockNode block) => Split(OwnPart(block)).Key ?? OwnPart(block);

    /// <summary>The path without its last key.</summary>
    public static string CollectionOf(BlockNode block) => block.Path[..^OwnPart(block).Length] + MemberOf(block);

    /// <summary>The path without any key, which all blocks of one role share.</summary>
    public static string FamilyOf(BlockNode block) =>
        (block.Parent is { Parent: not null } parent ? $"{FamilyOf(parent)}." : "") + MemberOf(block);

    /// <summary>The blocks that hold it, from the nearest to the model.</summary>
    public static IEnumerable<BlockNode> AncestorsOf(BlockNode block)
    {
        for (var ancestor = block.Parent; ancestor is not null; ancestor = ancestor.Parent)
            yield return ancestor;
    }
}
