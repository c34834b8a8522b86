namespace SuperGen.Reports.Results;

/// <summary>The tables that suit any model.</summary>
internal sealed class GeneralTables(Outcome outcome)
{
    private const int MostRowsWithZeros = 30;

    public DesignTitles Titles { get; } = new(outcome);

    public static TextTable Causes(Explanation explanation)
    {
        var title = explanation.Status == SolveStatus.Unbounded ? "These can grow without end" : "These cannot all hold";
        var table = new TextTable(title, "Member", "What", "Where");
        foreach (var cause in explanation.Causes)
            table.Add(cause.Path, cause.Description, cause.Line > 0 ? $"{Path.GetFileName(cause.File)}:{Format.Count(cause.Line)}" : "");
        if (explanation.Status != SolveStatus.Unbounded)
            table.Note = explanation.IsMinimal ? "Without any one of them, the rest can hold." : "The search was cut short, so some of them may play no part.";
        return table;
    }

    /// <summary>The model's own tables, or else its streams and variables.</summary>
    public IEnumerable<TextTable> Details(Design design) =>
        (outcome.Presentation.TablesOf(design.Solution) ?? [Streams(design), Variables(design)]).Where(table => table.Rows.Count > 0);

    public IReadOnlyList<(string Unit, string Kind, double Cost)> CostsOf(Design design) =>
    [
        .. outcome.Presentation.CostsOf(design.Solution) ?? design.Costs.Select(item =>
            (item.Block is { } block ? outcome.Labels.FullName(block) : outcome.Labels.FullName(item.State!), item.Kind, item.Cost)),
    ];

    public TextTable Costs(Design design)
    {
        var table = new TextTable("Cost by unit", "Unit", "Kind", TextColumn.Number("Cost"));
        foreach (var (unit, kind, cost) in CostsOf(design))
            table.Add(unit, kind, Format.Number(cost));
        table.Add("Total", "", Format.Number(design.TotalCost));

        var rest = design.Objective + (outcome.Milp.Maximizes ? design.TotalCost : -design.TotalCost);
        if (outcome.Milp.Options.Objective is not null)
            table.Note = "The objective was given in the options, and is not this total.";
        else if (outcome.Milp.Maximizes)
            table.Note = $"The objective is the [Maximize] member, {Format.Number(rest)}, less this total.";
        else if (Math.Abs(rest) > 1e-6 * Math.Max(1, Math.Abs(design.Objective)))
            table.Note = $"The objective is the [Minimize] member, {Format.Number(rest)}, plus this total.";
        return table;
    }

    public TextTable Ranking()
    {
        var table = new TextTable("Ranked designs", TextColumn.Number("#"), TextColumn.Number("Objective"), TextColumn.Number("Worse by"), "Design");
        foreach (var (index, design) in outcome.Designs.Index())
            table.Add(Format.Count(index + 1), Format.Number(design.Objective), index == 0 ? "" : Format.Number(outcome.ExtraCost(design)), TitleOf(design));
        if (outcome.Solutions[^1].Status != SolveStatus.Optimal && Math.Max(outcome.Asked, outcome.Solutions.Count) > 1)
            table.Note = "The ranking was cut short.";
        else if (outcome.Designs.Count < outcome.Asked)
            table.Note = "There are no other designs.";
        return table;
    }

    public string TitleOf(Design design) =>
        Titles.Beside(design, outcome.Designs[0]) + (design.Solution.Status == SolveStatus.Optimal ? "" : " (not proven)");

    /// <summary>The answer to "why not?", in a sentence.</summary>
    public string Answer(WhatIf whatIf) => outcome.ForcedDesign switch
    {
        null when whatIf.Solution.Status == SolveStatus.Infeasible => $"With {whatIf.Question}, no design meets all the constraints.",
        null => $"With {whatIf.Question}, the solver stopped before it found a design.",
        var design when whatIf.Solution.Status != SolveStatus.Optimal || outcome.Best.Status != SolveStatus.Optimal =>
            $"With {whatIf.Question}, the best objective so far is {Format.Number(design.Objective)}; the extra cost is not proven.",
        var design when outcome.ExtraCost(design) <= 0 => $"With {whatIf.Question}, the objective is {Format.Number(design.Objective)}: no extra cost.",
        var design => $"With {whatIf.Question}, the objective is {Format.Number(design.Objective)}: an extra cost of {Format.Number(outcome.ExtraCost(design))}.",
    };

    public static TextTable Marginals(IReadOnlyList<Marginal> marginals)
    {
        var table = new TextTable("Marginal values in the best design", "Member", "Kind", TextColumn.Number("Value"));
        foreach (var marginal in WithoutManyZeros(table, marginals, marginal => marginal.Value))
            table.Add(marginal.Path, marginal.IsState ? "state" : "constraint", Format.Number(marginal.Value));
        table.Note = $"The objective's change per unit drawn from a state, or added to a constraint's right side. {table.Note}".TrimEnd();
        return table;
    }

    public TextTable Size()
    {
        var milp = outcome.Milp;
        var table = new TextTable("MILP", "Measure", TextColumn.Number("Value")) { MixesQuantities = true }
            .Add("Rows", Format.Count(milp.Rows))
            .Add("Columns", Format.Count(milp.Columns))
            .Add("Binaries", Format.Count(milp.Binaries))
            .Add("Nonzeros", Format.Count(milp.Nonzeros));
        if (outcome.Relaxation is { } relaxed)
            table.Add("Relaxation", relaxed.Status == SolveStatus.Optimal ? Format.Number(relaxed.Objective) : Format.Status(relaxed.Status));
        if (outcome.Elapsed is { } elapsed)
            table.Add("Seconds", Format.Number(Math.Round(elapsed.TotalSeconds, 2)));
        return table;
    }

    private static IReadOnlyList<T> WithoutManyZeros<T>(TextTable table, IReadOnlyList<T> items, Func<T, double> value)
    {
        var shown = items.Count <= MostRowsWithZeros ? items : [.. items.Where(item => Math.Abs(value(item)) >= Format.Noise)];
        if (shown.Count < items.Count)
            table.Note = $"Not listed: {Format.Count(items.Count - shown.Count)} at 0.";
        return shown;
    }

    private static TextTable Variables(Design design)
    {
        var table = new TextTable("Variables", "Variable", TextColumn.Number("Value")) { MixesQuantities = true };
        foreach (var variable in WithoutManyZeros(table, [.. design.Variables], variable => design.Solution[variable.Value]))
            table.Add(variable.Path, Format.Number(design.Solution[variable.Value]));
        return table;
    }

    private TextTable Streams(Design design)
    {
        var mixes = design.Ports.Any(port => port.Flow is MixtureFlow);
        var table = new TextTable("Streams", ["From", "To", TextColumn.Number("Flow"), .. mixes ? ["Components"] : (TextColumn[])[]]);
        foreach (var port in WithoutManyZeros(table, [.. design.Ports], port => design.Solution[port.Flow]))
        {
            var (state, unit) = (outcome.Labels.FullName(port.State), port.Path);
            string[] cells = [port.IsInlet ? state : unit, port.IsInlet ? unit : state, Format.Number(design.Solution[port.Flow])];
            table.Add(mixes ? [.. cells, Composition(design.Solution, port.Flow)] : cells);
        }

        return table;
    }

    private static string Composition(Solution solution, Flow flow) => flow is MixtureFlow mixture
        ? string.Join(", ", mixture.Components.Select(name => $"{name} {Format.Brief(solution[mixture[name]])}"))
        : "";
}
