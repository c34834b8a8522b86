namespace SuperGen.Collecting;

/// <summary>One item of one member of one block: the place in the user's code that something comes from.</summary>
internal readonly record struct Origin(int Block, Member Member, ItemKey Key);

/// <summary>
/// The origins of a model. There is one for every variable and row, so each is packed into three numbers, which the
/// garbage collector need not clear or scan.
/// </summary>
internal sealed class OriginTable
{
    private readonly Table<Packed> origins = new();
    private readonly List<Member> members = [];
    private readonly List<ItemKey> richKeys = [];

    public int Count => origins.Count;

    public Origin this[int index]
    {
        get
        {
            var (block, member, key) = origins[index];
            return new(block, members[member], key < 0 ? richKeys[~key] : ItemKey.FromPosition(key));
        }
    }

    public int BlockOf(int index) => origins[index].Block;

    public int Add(int block, Member member, ItemKey key)
    {
        var known = member.IndexHint;
        if ((uint)known >= members.Count || members[known] != member)
        {
            member.IndexHint = known = members.Count;
            members.Add(member);
        }

        if (key.BarePosition is { } position)
            return origins.Add(new(block, known, position));
        richKeys.Add(key);
        return origins.Add(new(block, known, ~(richKeys.Count - 1)));
    }

    public void Truncate(int count) => origins.Truncate(count);

    /// <summary>The key is a position, or the complement of an index into the keys that are more than that.</summary>
    private readonly record struct Packed(int Block, int Member, int Key);
}
