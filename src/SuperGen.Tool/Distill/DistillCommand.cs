using System.CommandLine;
using SuperGen.Distillation;
using SuperGen.Reports.Commands;

namespace SuperGen.Tool.Distill;

/// <summary><c>supergen distill</c>: the cheapest sequences of columns for a problem's tables.</summary>
internal static class DistillCommand
{
    public static Command Create()
    {
        var command = new Command("distill", "Find the cheapest sequence of distillation columns.");
        var distill = new DistillOptions();
        distill.AddTo(command);
        var general = new GeneralOptions(command);
        command.SetAction((parse, cancellationToken) =>
        {
            var (input, options, settings) = (distill.InputOf(parse), distill.Read(parse), general.Read(parse));
            var model = DistillationModel.Create(DistillationProblem.Read(input, options.HeatIntegration), options);
            var presentation = new DistillPresentation(input, model, options);
            return Task.FromResult(Runner.Run(model, presentation, settings, Terminal.Of(parse), cancellationToken));
        });
        return command;
    }
}
