using SuperGen.Reports.Plants;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Picks the streams that are drawn as stubs, so that the main line stays clear.</summary>
internal static class StubChoice
{
    // With fewer, the lines to a waste's one node are easier to follow than stubs.
    private const int FewestMakersOfStubbedWaste = 5;

    public static HashSet<Transfer> In(PlantMap map)
    {
        var commonWastes = map.Streams.Where(stream => stream.Material.IsWaste).GroupBy(stream => stream.Material)
            .Where(streams => streams.Count(stream => !stream.IsInlet) >= FewestMakersOfStubbedWaste)
            .Select(streams => streams.Key)
            .ToHashSet();
        return [.. map.Streams.Where(IsStub)];

        bool IsAside(Transfer stream) => stream.Material.IsUtility || (!stream.IsInlet && commonWastes.Contains(stream.Material));

        // A boiler or a battery is there for the utility, and stays joined to it.
        bool IsStub(Transfer stream)
        {
            if (!IsAside(stream))
                return false;
            var siblings = stream.Part!.Streams;
            var isStored = siblings.All(other => other.Material == stream.Material)
                && siblings.Any(other => other.IsInlet != stream.IsInlet);
            return !isStored && (stream.IsInlet || siblings.Any(other => !other.IsInlet && !IsAside(other)));
        }
    }
}
