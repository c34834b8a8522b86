using SuperGen.Networks.PGraph;
using SuperGen.Reports;

namespace SuperGen.Networks.Commands;

internal sealed class PGraphInput(string path, PGraphProblem problem) : ModelInput
{
    public override IEnumerable<string> Warnings => problem.Warnings;

    public override PresentedModel CreateModel() => new(new PGraphModel(problem), new NetworkPresentation(path));
}
