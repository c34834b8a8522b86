namespace SuperGen.Samples.Tests.Docs;

/// <summary>
/// A program in a page: one block fenced <c>csharp</c>, and those after it that are fenced <c>csharp continued</c>. A block with
/// <c>file=NAME</c> replaces all that was in that file, and one without a name adds to the file before it.
/// </summary>
internal sealed class Example(IReadOnlyList<(Fence Block, string? File)> parts)
{
    public static Example Empty { get; } = new([]);

    public IReadOnlyList<Fence> Blocks => [.. parts.Select(part => part.Block)];

    /// <summary>The page's programs, each as it stands when it ends, or when a part is replaced that the reader has run.</summary>
    public static List<Example> In(IEnumerable<Fence> fences)
    {
        List<Example> examples = [];
        var (example, lastRun) = (Empty, Empty);
        foreach (var fence in fences)
        {
            if (fence.Words is ["sh", ..] or ["text", "output"])
                lastRun = example;
            if (fence.Words is not ["csharp", ..])
                continue;

            var next = example.With(fence);
            var ending = fence.Words.Contains("continued") ? lastRun : example;
            if (ending.Blocks.Except(next.Blocks).Any())
                examples.Add(ending);
            example = next;
        }

        return [.. examples.Append(example).Distinct().Where(found => found != Empty)];
    }

    public Example With(Fence block)
    {
        var earlier = block.Words.Contains("continued") ? parts : [];
        var file = block.File ?? (earlier is [.., var last] ? last.File : null);
        return new([.. earlier.Where(part => block.File is null || part.File != block.File), (block, file)]);
    }
}
