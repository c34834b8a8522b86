using System.Text.Json;
using SuperGen.Distillation;
using SuperGen.Reports;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>A distillation model's answers, in terms of splits, columns and heat.</summary>
internal sealed class DistillPresentation(string input, DistillationModel model, DistillationOptions options) : Presentation
{
    private readonly Dictionary<Solution, DistillationDesign> designs = [];

    public override string Title
    {
        get
        {
            var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(input)));
            return $"{name} ({(options.HeatIntegration ? "heat-integrated " : "")}{model.Layout.ToString().ToUpperInvariant()})";
        }
    }

    public override IEnumerable<string> Warnings =>
        model.Problem.Warnings.Select(warning => warning.ToString()).Concat(Obstacles.Of(model.Problem, options));

    public override IEnumerable<Block> Counted => model.Choices;

    public override string TitleOf(Solution design) => Read(design).ToString();

    public override IEnumerable<TextTable> TablesOf(Solution design) => DesignTables.Of(Read(design), options.HeatIntegration);

    public override IEnumerable<ReportSection> SectionsOf(Solution design) =>
        options.HeatIntegration ? [new("Temperature and duty", new HeatDiagram(Read(design), model.Problem.Utilities).ToHtml())] : [];

    public override void WriteJson(Utf8JsonWriter json, Solution? design) => DesignJson.Write(json, design is null ? null : Read(design));

    private DistillationDesign Read(Solution solution) =>
        designs.TryGetValue(solution, out var known) ? known : designs[solution] = model.ReadDesign(solution);
}
