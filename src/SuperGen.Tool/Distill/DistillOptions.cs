using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;

namespace SuperGen.Tool.Distill;

/// <summary>The input and the options that choose a distillation model.</summary>
internal sealed class DistillOptions
{
    private readonly Option<DistillationLayout?> model =
        ChoiceOption.Create<DistillationLayout>("--model", "The superstructure's layout (default: stn, or sen with a columns table).");

    private readonly Option<bool> heatIntegration = new("--heat-integration")
    {
        Description = "Let one column's condenser heat another's reboiler.",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<double?> approach = NumberOption.Create(
        "--approach",
        "The least temperature difference in a heat match (default: 10).",
        "K",
        value => value is >= 0 and <= 1e4,
        "a number of kelvin from 0 to 10000");

    public Argument<string> Input { get; } = new("INPUT") { Description = "A folder of CSV tables, or a workbook." };

    public void AddTo(Command command)
    {
        command.Arguments.Add(Input);
        command.Options.Add(model);
        command.Options.Add(heatIntegration);
        command.Options.Add(approach);
        command.Validators.Add(result =>
        {
            if (result.GetResult(approach) is { Implicit: false } && result.GetResult(heatIntegration) is not { Implicit: false })
                result.AddError("--approach applies only with --heat-integration.");
        });
    }

    public string InputOf(ParseResult parse) => parse.GetRequiredValue(Input);

    public DistillationOptions Read(ParseResult parse) => new()
    {
        Layout = parse.GetValue(model),
        HeatIntegration = parse.GetValue(heatIntegration),
        Approach = parse.GetValue(approach) ?? DistillationOptions.DefaultApproach,
    };
}
