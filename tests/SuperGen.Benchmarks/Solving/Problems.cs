using Samples;
using SuperGen.Distillation;

namespace SuperGen.Benchmarks.Solving;

/// <summary>The literature problems and the paper's models.</summary>
internal static class Problems
{
    public static readonly (string Name, Func<Model> Make)[] All =
    [
        ("Two reactors", () => new TwoReactors()),
        ("Heat matches 4SP1", () => HeatRecovery.FourStreams().ThenFewestMatches()),
        ("Job shop, 3 jobs", JobShop.Small),
        ("Job shop, 7 jobs", JobShop.Large),
        ("Strip, 4 boxes", Strip.Four),
        ("Strip, 4 boxes with logic", () => new StripWithLogic()),
        ("Strip, 8 boxes", Strip.Eight),
        ("Kondili, 10 hours", () => Kondili.Schedule(10)),
        ("Kondili, 16 hours", () => Kondili.Schedule(16)),
        ("Purchasing contracts", PurchasingData.AsPublished),
        ("STN, 4 components", Distill("textbook", DistillationLayout.Stn)),
        ("STN, 6 components", Distill("six-components", DistillationLayout.Stn)),
        ("SEN, 6 components", Distill("six-components", DistillationLayout.Sen)),
        ("VTE, 4 columns", Distill("columns", DistillationLayout.Vte)),
        ("Retrofit SEN", Distill("retrofit", DistillationLayout.Sen)),
        ("Heat STN, 3 components", Distill("heat-3", DistillationLayout.Stn, heat: true)),
        ("Heat STN, 4 components", Distill("heat-4", DistillationLayout.Stn, heat: true)),
        ("Heat STN, 5 components", Distill("heat-5", DistillationLayout.Stn, heat: true)),
        ("Heat SEN, 4 components", Distill("heat-4", DistillationLayout.Sen, heat: true)),
        ("Heat SEN, 5 components", Distill("heat-5", DistillationLayout.Sen, heat: true)),
    ];

    private static Func<Model> Distill(string folder, DistillationLayout layout, bool heat = false)
    {
        var problem = DistillationProblem.Read(Path.Combine(AppContext.BaseDirectory, "data", folder), heat);
        return () => DistillationModel.Create(problem, new() { Layout = layout, HeatIntegration = heat });
    }
}
