using SuperGen.Reports.Results;
using SuperGen.Reports.Studies.Storage;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>A design, and the number of cases in which it is best. Its label and colour are the same in every chart.</summary>
internal sealed record Winner(int Rank, IReadOnlyList<string> Design, int Wins)
{
    // From the palettes for colour-blind readers by Okabe and Ito and by Paul Tol. Light blue comes late: it looks like a pale first.
    private static readonly string[] Colours =
        ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#332288", "#999933", "#882255", "#56b4e9", "#44aa99", "#aa4499", "#117733"];

    /// <summary>Stands for the cases that have no design.</summary>
    public static Winner None { get; } = new(0, ["no design"], 0);

    public string Parts => Design.Count > 0 ? StoredResults.Text(Design) : "nothing is on";

    public string Label => Rank == 0 ? "none" : $"D{Format.Count(Rank)}";

    public string Colour => Rank == 0 ? "#c5ccd3"
        : Rank <= Colours.Length ? Colours[Rank - 1]
        : FormattableString.Invariant($"hsl({Rank * 137 % 360} 55% {35 + Rank % 3 * 12}%)");

    public override string ToString() => Rank == 0 ? Parts : $"{Label}: {Parts}";
}

/// <summary>The designs of a study, the most frequent first.</summary>
internal sealed class Winners
{
    private const int MostLegendEntries = 24;

    private readonly StoredResults results;
    private readonly Dictionary<int, Winner> byDesign;

    public Winners(StoredResults results)
    {
        this.results = results;

        // The sort is stable, so designs that tie stay in the order of their first cases.
        byDesign = Enumerable.Range(0, results.Count).Select(results.Design).Where(design => design != StoredResults.NoDesign)
            .CountBy(design => design).OrderByDescending(count => count.Value).Index()
            .ToDictionary(
                ranked => ranked.Item.Key, ranked => new Winner(ranked.Index + 1, results.Designs[ranked.Item.Key], ranked.Item.Value));
        All = [.. byDesign.Values.OrderBy(winner => winner.Rank)];
    }

    public IReadOnlyList<Winner> All { get; }

    public Winner Of(int index) => byDesign.GetValueOrDefault(results.Design(index), Winner.None);

    public string Legend()
    {
        var entries = All.Take(MostLegendEntries).Concat(All.Sum(winner => winner.Wins) < results.Count ? [Winner.None] : []);
        var items = entries.Select(winner => Plot.Markup($"""<li><i style="background:{winner.Colour}"></i>{winner}</li>"""));
        return $"<ul class=\"winners\">{string.Concat(items)}</ul>\n";
    }
}
