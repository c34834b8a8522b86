using SuperGen;

namespace Samples;

/// <summary>A model of the gallery, under its name on the command line.</summary>
public record Sample(string Name, string About, Func<Model> Create)
{
    public static Sample[] All { get; } =
    [
        new("flowsheet-stn", "Compression, reaction, separation and recycle, with one task to one unit", () => new FlowsheetStn()),
        new("flowsheet-vte", "The same, where each task picks its unit", () => new FlowsheetVte()),
        new("flowsheet-sen", "The same, where each unit picks its task", () => new FlowsheetSen()),
        new("flowsheet-purge", "The same, free to choose its purge fraction, which is nonlinear", () => new FlowsheetWithPurge()),
        new("six-tenths", "Units priced by the six-tenths rule", () => new SixTenths(demand: 100)),
        new("sharp-split", "A distillation sequence for four components", SharpSplit.Textbook),
        new("two-reactors", "A P-graph example with two structures; try --best 2", () => new TwoReactors()),
        new("heat-utilities", "Heat recovery 4SP1: the cheapest utilities", HeatRecovery.FourStreams),
        new("heat-matches", "Heat recovery 4SP1: the fewest matches", () => HeatRecovery.FourStreams().ThenFewestMatches()),
        new("kondili-10", "Kondili's batch plant over 10 hours", () => Kondili.Schedule(hours: 10)),
        new("kondili-16", "Kondili's batch plant over 16 hours", () => Kondili.Schedule(hours: 16)),
        new("purchasing", "Purchasing contracts over six periods", PurchasingData.Contracts),
        new("purchasing-published", "The same, with the source's minimum for the longest term", PurchasingData.AsPublished),
        new("purchasing-spot", "The same, on the spot market only", PurchasingData.SpotOnly),
        new("jobshop-3", "A zero-wait job shop with three jobs", JobShop.Small),
        new("jobshop-7", "A zero-wait job shop with seven jobs", JobShop.Large),
        new("strip-4", "Four boxes on a strip", Strip.Four),
        new("strip-4-logic", "Four boxes on a strip, with rules for two pairs", () => new StripWithLogic()),
        new("strip-8", "Eight boxes on a strip", Strip.Eight),
    ];
}
