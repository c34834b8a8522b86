using System.Collections.Concurrent;

namespace SuperGen.Collecting;

/// <summary>Member paths, such as <c>Columns[AB/CD].Feed</c>. None is made until something asks for it.</summary>
internal sealed class Paths(ModelTree tree)
{
    private readonly ConcurrentDictionary<int, string> blockPaths = new(concurrencyLevel: 1, capacity: 1);
    private Dictionary<int, string>? blockLabels;

    /// <summary>The model's class name for block 0, which is no part of any other path.</summary>
    public string OfBlock(int block) => Of(tree.Blocks[block].Origin);

    public string Of(int origin)
    {
        var (block, member, key) = tree.Origins[origin];
        var label = Labels().GetValueOrDefault(origin) ?? (key.IsNone ? null : key.ToString());
        var own = label is null ? member.Name : $"{member.Name}[{label}]";
        return block == 0 ? own : $"{blockPaths.GetOrAdd(block, OfBlock)}.{own}";
    }

    /// <summary>The names of the blocks in collections, by origin, made unique within their member.</summary>
    private Dictionary<int, string> Labels()
    {
        if (blockLabels is { } known)
            return known;
        var labels = new Dictionary<int, string>();
        var uses = new Dictionary<(int Parent, Member Member, string Name), int>();
        foreach (var entry in tree.Blocks)
        {
            var origin = tree.Origins[entry.Origin];
            if (origin.Key.IsNone || entry.Block.Name is not { } name)
                continue;
            var use = uses[(entry.Parent, origin.Member, name)] = uses.GetValueOrDefault((entry.Parent, origin.Member, name)) + 1;
            labels[entry.Origin] = use == 1 ? name : FormattableString.Invariant($"{name}#{use}");
        }

        return blockLabels = labels;
    }
}
