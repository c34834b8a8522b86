using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Reports;
using SuperGen.Tables;
using SuperGen.Tool.Init;

namespace SuperGen.Tool.Distill;

/// <summary><c>supergen distill</c>, with its sweeps and its blank tables.</summary>
internal sealed class DistillApplication() : ModelApplication("distill", "Find the cheapest sequence of distillation columns.")
{
    private readonly Option<DistillationLayout?> layout =
        CommandOption.Choice<DistillationLayout>("--model", "The superstructure's layout (default: stn, or sen with a columns table).");

    private readonly Option<bool> heatIntegration = CommandOption.Flag("--heat-integration", "Let one column's condenser heat another's reboiler.");

    private readonly Option<double?> approach = CommandOption.Number(
        "--approach",
        "The least temperature difference in a heat match (default: 10).",
        "K",
        value => value is >= 0 and <= 1e4,
        "a number of kelvin from 0 to 10000");

    public override IReadOnlyList<Option> Options => [layout, heatIntegration, approach];

    public override string DesignHeading => "splits";

    public override bool HasFixedModel => true;

    public override Starter Starter { get; } = new DistillStarter();

    public override ModelInput Read(string path, ParseResult options)
    {
        if (options.GetValue(approach) is not null && !options.GetValue(heatIntegration))
            throw new BadInputException("--approach applies only with --heat-integration.");
        var chosen = new DistillationOptions
        {
            Layout = options.GetValue(layout),
            HeatIntegration = options.GetValue(heatIntegration),
            Approach = options.GetValue(approach) ?? DistillationOptions.DefaultApproach,
        };
        return new DistillInput(TableSet.Open(path), chosen);
    }
}
