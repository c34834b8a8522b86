using System.CommandLine;
using SuperGen.Networks.Data;
using SuperGen.Reports;
using SuperGen.Tables;

namespace SuperGen.Networks.Commands;

/// <summary>The blank tables of <c>supergen init DIR --network</c>.</summary>
internal sealed class NetworkStarter : Starter
{
    public override Option Selector { get; } =
        CommandOption.Flag("--network", "Write the blank tables of a process network, for 'solve'.");

    public override StarterTables Create(ParseResult options) => new(
        [
            Sheet.Of<UnitRow>(TableNames.Units),
            Sheet.Of<RecipeRow>(TableNames.Recipes),
            Sheet.Of<MarketRow>(TableNames.Markets),
            Sheet.Of<PeriodRow>(TableNames.Periods),
            Sheet.Of<StoreRow>(TableNames.Stores),
            Sheet.Of<MaterialRow>(TableNames.Materials),
        ],
        [
            "Fill in units, recipes and markets. Periods, stores and materials may stay blank.",
            "  units    a row for each unit that could be built. An empty cost or minimum is 0, and an empty maximum is no limit.",
            "  recipes  a row for each material of a unit. The rate is for one unit of load: positive if made, negative if used.",
            "  markets  a row for each way to buy or sell a material. Disposal is selling at a negative price.",
        ]);
}
