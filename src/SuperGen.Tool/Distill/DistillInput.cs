using System.Globalization;
using SuperGen.Distillation;
using SuperGen.Reports;
using SuperGen.Tables;

namespace SuperGen.Tool.Distill;

/// <summary>A distillation problem's tables, and the options that choose its model.</summary>
internal sealed class DistillInput(TableSet tables, DistillationOptions options) : ModelInput
{
    public override string Fingerprint => ProblemTables.From(tables).Fingerprint;

    /// <summary>These are stored and compared. A later option must be left out while it has its default, or old folders would be refused.</summary>
    public override IReadOnlyDictionary<string, string> Settings
    {
        get
        {
            var settings = new Dictionary<string, string>
            {
                ["model"] = DistillationModel.Create(Problem(), options).Layout.ToString().ToLowerInvariant(),
                ["heat-integration"] = options.HeatIntegration ? "on" : "off",
            };
            if (options.HeatIntegration)
                settings["approach"] = (options.Approach + 0.0).ToString("R", CultureInfo.InvariantCulture);
            return settings;
        }
    }

    public override PresentedModel CreateModel()
    {
        var model = DistillationModel.Create(Problem(), options);
        return new(model, new DistillPresentation(tables.Path, model, options)) { DesignParts = solution => model.ReadDesign(solution).Splits };
    }

    public override InputNumber Find(string name)
    {
        var cell = tables.Find(name);
        return new(cell.Name, cell.Value) { Measure = tables.UnitOf(cell.Table, cell.Column), Warning = WhyUnused(cell) };
    }

    public override ModelInput With(string name, double value) => new DistillInput(tables.With(name, value), options);

    private DistillationProblem Problem() => ProblemTables.From(tables).ToProblem(options.HeatIntegration);

    private string? WhyUnused(InputCell cell) => cell switch
    {
        { Column: "temperature" or "temperature_difference" } when !options.HeatIntegration =>
            $"{cell.Name} has no effect without --heat-integration.",
        { Table: "splits", Column: "fixed_cost" or "variable_cost" } when Problem().Columns.Count > 0 =>
            $"{cell.Name} has no effect: the costs in the columns table replace those of the splits.",
        _ => null,
    };
}
