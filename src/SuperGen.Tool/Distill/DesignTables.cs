using SuperGen.Distillation;
using SuperGen.Reports.Results;

namespace SuperGen.Tool.Distill;

/// <summary>A design as tables, for the terminal and the page.</summary>
internal static class DesignTables
{
    public static IEnumerable<TextTable> Of(DistillationDesign design, bool heatIntegration, string? key)
    {
        // The columns take two tables, because one would not fit a terminal of 80 characters.
        var columns = heatIntegration
            ? PerColumn(design, "Columns", ["Feed", "Duty", "Condenser (K)", "Reboiler (K)"], column =>
                [column.Feed, column.Duty, column.CondenserTemperature!.Value, column.ReboilerTemperature!.Value])
            : PerColumn(design, "Columns", ["Feed", "Duty"], column => [column.Feed, column.Duty]);
        columns.Note = key;
        yield return columns;
        yield return PerColumn(design, "Column costs", ["Fixed", "Variable", "Utilities", "Total"], column =>
            [column.FixedCost, column.VariableCost, column.UtilityCost, column.Cost]);
        if (heatIntegration && design.Matches.Count > 0)
            yield return Matches(design);
        if (design.Pipes.Count > 0)
            yield return Pipes(design);
        if (design.Utilities.Count > 0)
            yield return Utilities(design);
        yield return Costs(design);
    }

    private static TextTable PerColumn(DistillationDesign design, string title, string[] headings, Func<ColumnDesign, double[]> numbersOf)
    {
        TextColumn[] names = design.Columns[0].Column is null ? ["Split"] : ["Column", "Split"];
        var table = new TextTable(title, [.. names, .. headings.Select(TextColumn.Number)]);
        foreach (var column in design.Columns)
            table.Add([.. new[] { column.Column, column.Split.Name }.OfType<string>(), .. numbersOf(column).Select(Format.Number)]);
        return table;
    }

    private static TextTable Matches(DistillationDesign design)
    {
        var table = new TextTable("Heat matches", "From", "To", TextColumn.Number("Heat"), TextColumn.Number("Cost"));
        foreach (var match in design.Matches)
        {
            table.Add(
                match.Condenser is null ? match.From : $"{match.From} condenser",
                match.Reboiler is null ? match.To : $"{match.To} reboiler",
                Format.Number(match.Heat),
                Format.Number(match.Cost));
        }

        return table;
    }

    private static TextTable Pipes(DistillationDesign design)
    {
        var table = new TextTable("Pipes", "From", "To", TextColumn.Number("Cost"));
        foreach (var pipe in design.Pipes)
            table.Add(pipe.From ?? "feed", pipe.To, Format.Number(pipe.Cost));
        return table;
    }

    private static TextTable Utilities(DistillationDesign design)
    {
        var table = new TextTable("Utilities", "Utility", "Kind", TextColumn.Number("Duty"), TextColumn.Number("Price"), TextColumn.Number("Cost"));
        foreach (var use in design.Utilities)
            table.Add(use.Utility.Name, use.Utility.IsHot ? "hot" : "cold", Format.Number(use.Duty), Format.Number(use.Utility.Price), Format.Number(use.Cost));
        return table;
    }

    private static TextTable Costs(DistillationDesign design)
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

        void Add(string part, double cost) => table.Add(part, Format.Number(cost), Format.Percent(cost / design.Cost));
    }
}
