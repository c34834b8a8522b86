using SuperGen.Reports.Results;

namespace SuperGen.Reports.Plants;

/// <summary>How much of each block's cost is capital, in one design.</summary>
internal sealed class CapitalCosts
{
    private static readonly string[] Words = ["capital", "capex", "invest"];

    private readonly Dictionary<BlockNode, double> byPayer = [];

    public CapitalCosts(Design design)
    {
        var (map, solution) = (design.Map, design.Solution);
        var isMarked = map.Structure.HasCapitalCosts;
        AreStated = isMarked || map.Structure.Blocks.Any(block => map.FactsOf(block)?.CapitalGiven is not null);
        foreach (var block in isMarked ? design.Blocks : [])
        {
            var total = solution[block.CapitalCost];
            Add(Design.PayerOf(block), total);
            if (block.Parent is { } parent)
                Add(Design.PayerOf(parent), -total);
        }

        foreach (var tellers in design.Blocks.Where(block => map.FactsOf(block)?.CapitalGiven is not null).GroupBy(Design.PayerOf))
            byPayer[tellers.Key] = tellers.Sum(block => solution[map.FactsOf(block)!.CapitalGiven!]);

        foreach (var item in AreStated ? [] : design.Costs)
        {
            if (item.Block is { } payer && IsAllCapital(payer, item.Cost, design))
                byPayer[payer] = item.Cost;
        }
    }

    /// <summary>Whether the model says what is capital, so that all the rest is known to be running cost.</summary>
    public bool AreStated { get; }

    public bool AreKnown => AreStated || byPayer.Count > 0;

    public static bool IsNamedAsCapital(BlockNode curve) => IsCapitalWord(Paths.MemberOf(curve));

    public double Of(BlockNode payer) => byPayer.GetValueOrDefault(payer);

    private static bool IsCapitalWord(string member) => Words.Any(word => member.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>A name alone proves little: the member may be scaled before it is paid. So it must be the whole cost.</summary>
    private static bool IsAllCapital(BlockNode payer, double cost, Design design)
    {
        var curves = design.Map.Curves[payer].Where(IsNamedAsCapital).Select(curve => ((Piecewise)curve.Block).Value);
        var variables = design.Map.Variables[payer]
            .Where(variable => IsCapitalWord(Paths.MemberOf(variable)))
            .Select(variable => variable.Value);
        return Math.Abs(curves.Concat(variables).Sum(value => design.Solution[value]) - cost) <= 1e-6 * Math.Abs(cost);
    }

    private void Add(BlockNode payer, double cost) => byPayer[payer] = Of(payer) + cost;
}
