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

    /// <summary>The names, with "#2", "#3" and so on after those that repeat. A name that is given only once never changes.</summary>
    public static string[] Distinct(string[] names)
    {
        var taken = names.ToHashSet();
        if (taken.Count == names.Length)
            return names;
        var numbers = new Dictionary<string, int>();
        return Array.ConvertAll(names, name => numbers.TryAdd(name, 1) ? name : Numbered(name));

        string Numbered(string name)
        {
            string numbered;
            do
                numbered = FormattableString.Invariant($"{name}#{++numbers[name]}");
            while (!taken.Add(numbered));
            return numbered;
        }
    }

    /// <summary>The names of the blocks in collections, by origin, made unique within their member.</summary>
    private Dictionary<int, string> Labels()
    {
        if (blockLabels is { } known)
            return known;
        var labels = new Dictionary<int, string>();
        var listed = tree.Blocks.Span.ToArray().Where(entry => !tree.Origins[entry.Origin].Key.IsNone);
        foreach (var members in listed.GroupBy(entry => (entry.Parent, tree.Origins[entry.Origin].Member.Name)))
        {
            var names = Distinct([.. members.Select(entry => entry.Block.Name ?? tree.Origins[entry.Origin].Key.ToString())]);
            foreach (var (entry, name) in members.Zip(names))
                labels[entry.Origin] = name;
        }

        return blockLabels = labels;
    }
}
