using SuperGen.Tables;

namespace SuperGen.Networks.Data;

/// <summary>Finds the materials that nothing makes, or nothing takes. Every material balances, so none of such a one can flow.</summary>
internal sealed class DeadEnds(NetworkRows rows)
{
    private readonly Mention[] mentions =
    [
        .. rows.Recipes.Where(row => row.Rate != 0).Select(row => new Mention(row, row.Material, Makes: row.Rate > 0, row.Unit)),
        .. rows.Markets.Select(row => new Mention(row, row.Material, Makes: row.Side == MarketSide.Buy, Unit: null)),
    ];

    public Spellings Made => field ??= new(mentions.Where(mention => mention.Makes).Select(mention => mention.Material));

    public Spellings Taken => field ??= new(mentions.Where(mention => !mention.Makes).Select(mention => mention.Material));

    /// <summary>What looks like a slip of the pen is an error, since it would silently rule units out. The rest may be meant.</summary>
    public void Report(TableSet tables)
    {
        foreach (var mention in mentions.DistinctBy(mention => mention.Material).DistinctBy(mention => Names.Key(mention.Material)))
        {
            var partners = mention.Makes ? Taken : Made;
            if (partners.Has(mention.Material))
                continue;
            var nearest = Typos.NearestTo(mention.Material, partners.All);
            var message = Describe(mention, nearest);
            if (nearest is not null && Typos.IsLikely(mention.Material, nearest))
                tables.Error(mention.Row, nameof(RecipeRow.Material), $"{message} To keep it as it is, give that market a max of 0.");
            else
                tables.Warn(mention.Row, nameof(RecipeRow.Material), message);
        }
    }

    private static string Describe(Mention mention, string? nearest)
    {
        var lack = mention.Makes ? "Nothing takes" : "Nothing makes";
        var effect = mention.Unit is null ? "none can be traded" : $"{Names.Quote(mention.Unit)} cannot run";
        var remedy = mention.Makes
            ? "a recipe that uses it, or a market that sells it"
            : "a recipe that makes it, or a market that buys it";
        var advice = nearest is null ? "Add" : $"Did you mean {Names.Quote(nearest)}? If not, add";
        return $"{lack} {Names.Quote(mention.Material)}, so {effect}. {advice} {remedy}.";
    }

    private sealed record Mention(object Row, string Material, bool Makes, string? Unit);
}
