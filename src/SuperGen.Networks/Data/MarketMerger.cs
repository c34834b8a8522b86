using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Joins the rows that give one market period by period, so that a year of hourly prices is one market and not 8,760.</summary>
internal sealed class MarketMerger(Timeline timeline, Spellings materials, Spellings impacts)
{
    private readonly Dictionary<string, int> periods = timeline.Index()
        .ToDictionary(item => Names.Key(item.Item.Name), item => item.Index);

    public IEnumerable<MarketData> Merge(IEnumerable<MarketRow> rows)
    {
        foreach (var alike in rows.GroupBy(row => (Material: materials[row.Material], row.Side)))
        {
            var name = Market.NameOf(alike.Key.Material, alike.Key.Side);
            foreach (var (index, byPeriod) in MarketsIn(alike).Index())
                yield return MarketOf(index == 0 ? name : $"{name} #{index + 1}", alike.Key.Material, alike.Key.Side, byPeriod);
        }
    }

    /// <summary>
    /// Each market is one row for all periods, or a row or none for each. A period's second row goes to a second market.
    /// </summary>
    private List<MarketRow?[]> MarketsIn(IEnumerable<MarketRow> alike)
    {
        List<MarketRow?[]> all = [], changing = [];
        var rowsSoFar = new Dictionary<int, int>();
        foreach (var row in alike)
        {
            if (row.Period is null)
            {
                all.Add([row]);
                continue;
            }

            var period = periods[Names.Key(row.Period)];
            var market = rowsSoFar.GetValueOrDefault(period);
            rowsSoFar[period] = market + 1;
            if (market == changing.Count)
            {
                changing.Add(new MarketRow?[timeline.Count]);
                all.Add(changing[market]);
            }

            changing[market][period] = row;
        }

        return all;
    }

    private MarketData MarketOf(string name, string material, MarketSide side, MarketRow?[] byPeriod)
    {
        var named = byPeriod.SelectMany(row => row?.Impacts?.Keys ?? []).Distinct();
        return new(name, material, side, Of(row => row.Price), Of(row => row.Min), Of(row => row.Max ?? double.PositiveInfinity))
        {
            Rows = byPeriod,
            Impacts = named.ToDictionary(impact => impacts[impact], impact => Of(row => row.Impacts?.GetValueOrDefault(impact) ?? 0)),
        };

        // In a period that has no row, the market is closed.
        Profile Of(Func<MarketRow, double> number) => byPeriod.Select(row => row is null ? 0 : number(row)).ToArray();
    }
}
