using SuperGen.Distillation;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>A design as tables, for the terminal and the page.</summary>
internal sealed class DesignTables(DistillationDesign design, DistillationProblem problem)
{
    public const string Assumptions =
        "These are shortcut estimates for screening, and assume ideal mixtures. Check the best designs in a simulator.";

    private const string Units = "Feeds are in kmol/h, duties in GJ/yr, prices in $/GJ and costs in $/yr.";

    public IEnumerable<TextTable> All(bool heatIntegration, string? key)
    {
        // The columns take several tables, because one would not fit a terminal of 80 characters.
        var columns = design.Columns.Any(column => column.CondenserTemperature is not null)
            ? PerColumn("Columns", ["Feed", "Duty", "Condenser (K)", "Reboiler (K)"], column =>
                [column.Feed, column.Duty, column.CondenserTemperature, column.ReboilerTemperature])
            : PerColumn("Columns", ["Feed", "Duty"], column => [column.Feed, column.Duty]);
        columns.Note = problem.HasShortcutUnits ? $"{Units} {key}".TrimEnd() : key;
        yield return columns;
        if (design.Columns.Any(column => column.Split.Size is not null))
            yield return Sizes();
        yield return PerColumn("Column costs", ["Fixed", "Variable", "Utilities", "Total"], column =>
            [column.FixedCost, column.VariableCost, column.UtilityCost, column.Cost]);
        if ((heatIntegration || problem.HasColumnTemperatures) && design.Matches.Count > 0)
            yield return Matches();
        if (design.Pipes.Count > 0)
            yield return Pipes();
        if (design.Utilities.Count > 0)
            yield return Utilities();
        yield return Costs();
    }

    private TextTable PerColumn(string title, string[] headings, Func<ColumnDesign, TextCell[]> numbersOf)
    {
        TextColumn[] names = design.Columns[0].Column is null ? ["Split"] : ["Column", "Split"];
        var table = new TextTable(title, [.. names, .. headings.Select(TextColumn.Number)]);
        foreach (var column in design.Columns)
        {
            TextCell[] labels = column.Column is null ? [column.Split.Name] : [column.Column, column.Split.Name];
            table.Add([.. labels, .. numbersOf(column)]);
        }

        return table;
    }

    /// <summary>More digits than these would claim an accuracy that the method lacks.</summary>
    private TextTable Sizes()
    {
        static TextCell Rounded(double? value, int decimals) => value is { } number ? Math.Round(number, decimals) : null as double?;
        var table = PerColumn("Column sizes", ["Pressure (bar)", "Stages", "Reflux", "Diameter (m)"], column =>
        [
            Rounded(column.Pressure, 2),
            Rounded(column.Split.Size?.Stages, 1),
            Rounded(column.Split.Size?.Reflux, 2),
            Rounded(column.Split.Size?.Diameter, 2),
        ]);
        var caution = design.Columns.Any(column => column.Pressure > ColumnSize.HighestSoundPressure)
            ? $" Above {Format.Number(ColumnSize.HighestSoundPressure)} bar, a mixture is far from ideal, "
                + "and may be above its critical point."
            : "";
        table.Note = problem.IsDerived ? Assumptions + caution : null;
        return table;
    }

    private TextTable Matches()
    {
        var table = new TextTable("Heat matches", "From", "To", TextColumn.Number("Heat"), TextColumn.Number("Cost"));
        foreach (var match in design.Matches)
        {
            table.Add(
                match.Condenser is null ? match.From : $"{match.From} condenser",
                match.Reboiler is null ? match.To : $"{match.To} reboiler",
                match.Heat,
                match.Cost);
        }

        return table;
    }

    private TextTable Pipes()
    {
        var table = new TextTable("Pipes", "From", "To", TextColumn.Number("Cost"));
        foreach (var pipe in design.Pipes)
            table.Add(pipe.From ?? "feed", pipe.To, pipe.Cost);
        return table;
    }

    private TextTable Utilities()
    {
        var table =
            new TextTable("Utilities", "Utility", "Kind", TextColumn.Number("Duty"), TextColumn.Number("Price"), TextColumn.Number("Cost"));
        foreach (var use in design.Utilities)
            table.Add(use.Utility.Name, use.Utility.IsHot ? "hot" : "cold", use.Duty, use.Utility.Price, use.Cost);
        return table;
    }

    private TextTable Costs()
    {
        var table = new TextTable("Cost by part", "Part", TextColumn.Number("Cost"), TextColumn.Number("Share"));
        Add("Columns, fixed", design.Costs.Fixed);
        Add("Columns, variable", design.Costs.Variable);
        Add("Heating", design.Costs.Heating);
        Add("Cooling", design.Costs.Cooling);
        if (design.Pipes.Count > 0)
            Add("Pipes", design.Costs.Piping);
        Add("Total", design.Cost);
        return table;

        void Add(string part, double cost) => table.Add(part, cost, Format.Percent(cost / design.Cost));
    }
}
