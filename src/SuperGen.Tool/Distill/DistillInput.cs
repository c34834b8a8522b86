using System.Globalization;
using SuperGen.Distillation;
using SuperGen.Reports;
using SuperGen.Tables;

namespace SuperGen.Tool.Distill;

/// <summary>A distillation problem's tables, and the options that choose its model.</summary>
internal sealed class DistillInput(TableSet tables, DistillationOptions options) : ModelInput
{
    private static readonly string[] SplitColumnsInUse =
        ["fixed_cost", "variable_cost", "heat_duty", "temperature_difference", "min_condenser_temperature"];

    public DistillationProblem Problem => field ??= ProblemTables.From(tables).ToProblemFor(options);

    public override string Fingerprint => ProblemTables.From(tables).Fingerprint;

    /// <summary>
    /// These are stored and compared. A later option must be left out while it has its default, or old folders would be refused.
    /// </summary>
    public override IReadOnlyDictionary<string, string> Settings
    {
        get
        {
            var settings = new Dictionary<string, string>
            {
                ["model"] = DistillationModel.Create(Problem, options).Layout.ToString().ToLowerInvariant(),
                ["heat-integration"] = options.HeatIntegration ? "on" : "off",
            };
            if (options.HeatIntegration || options.Approach != DistillationOptions.DefaultApproach)
                settings["approach"] = Text(options.Approach);
            if (options.Recovery is { } recovery)
                settings["recovery"] = Text(recovery);
            if (options.RefluxFactor is { } factor)
                settings["reflux-factor"] = Text(factor);
            return settings;
        }
    }

    public override PresentedModel CreateModel()
    {
        var model = DistillationModel.Create(Problem, options);
        var presentation = new DistillPresentation(tables.Path, model, options);
        return new(model, presentation) { DesignParts = solution => model.ReadDesign(solution).Splits };
    }

    public override InputNumber Find(string name)
    {
        var cell = tables.Find(Address(name));
        return new(cell.Name, cell.Value) { Measure = tables.UnitOf(cell.Table, cell.Column), Warning = WhyUnused(cell) };
    }

    public override ModelInput With(string name, double value) => new DistillInput(tables.With(name, value), options);

    private static string Text(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A constant of the economics table may go by its name alone, as in <c>--vary reflux_factor=1.1,1.3</c>.</summary>
    private string Address(string name) =>
        InputCell.IsAddress(name) || !Problem.IsDerived || name.Split('.') is not ([_] or ["economics", _])
            ? name
            : $"economics.{name.Split('.')[^1]}.value";

    private string? WhyUnused(InputCell cell) => cell switch
    {
        { Column: "temperature" or "temperature_difference" } when !options.HeatIntegration && !Problem.HasColumnTemperatures =>
            $"{cell.Name} has no effect without --heat-integration.",
        { Table: "splits", Column: "fixed_cost" or "variable_cost" } when Problem.Columns.Count > 0 =>
            $"{cell.Name} has no effect: the costs in the columns table replace those of the splits.",
        { Table: "splits" } when !SplitColumnsInUse.Contains(cell.Column) => $"{cell.Name} has no effect: it is only shown.",
        { Table: "components", Column: not "flow" } when !Problem.IsDerived =>
            $"{cell.Name} has no effect: the splits table gives the columns.",
        { Table: "economics", Row: "recovery" } when options.Recovery is not null => $"{cell.Name} has no effect beside --recovery.",
        { Table: "economics", Row: "reflux_factor" } when options.RefluxFactor is not null =>
            $"{cell.Name} has no effect beside --reflux-factor.",
        _ => null,
    };
}
