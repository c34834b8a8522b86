using Spectre.Console;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Commands;

/// <summary>An outcome as sentences and tables.</summary>
internal static class TextAnswer
{
    public static void Write(Terminal terminal, Outcome outcome)
    {
        var tables = new GeneralTables(outcome);
        WriteSummary(terminal, outcome, tables);
        WriteCauses(terminal, outcome.Explanation);
        if (outcome.Designs is [var best, ..])
        {
            // A model's own tables have its costs in its own terms.
            if (best.Costs.Count > 0 && outcome.Presentation.TablesOf(best.Solution) is null)
                terminal.Write(tables.Costs(best));
            foreach (var table in tables.Details(best))
                terminal.Write(table);
            if (outcome.Asked > 1)
                terminal.Write(tables.Ranking());
        }

        if (outcome.Marginals is { } marginals)
            terminal.Write(GeneralTables.Marginals(marginals));
        if (outcome.WhatIf is { } whatIf)
        {
            terminal.WriteLine();
            terminal.WriteLine(tables.Answer(whatIf), new Style(decoration: Decoration.Bold));
            if (outcome.ForcedDesign is { } forced)
                terminal.WriteLine($"Design: {tables.Titles.Of(forced)}");
            WriteCauses(terminal, whatIf.Explanation);
        }

        if (outcome.Relaxation is not null)
            terminal.Write(tables.Size());
    }

    private static void WriteSummary(Terminal terminal, Outcome outcome, GeneralTables tables)
    {
        var best = outcome.Best;
        var colour = best.Status == SolveStatus.Optimal ? Color.Green : best.HasDesign ? Color.Yellow : Color.Red;
        terminal.WriteLine($"{outcome.Title}: {Format.Status(best.Status)}", new Style(colour, decoration: Decoration.Bold));

        var proven = best.Status == SolveStatus.Optimal && Format.Percent(outcome.Gap) == "0%";
        if ((!proven || !outcome.IsComplete) && best.Status != SolveStatus.Failed)
            terminal.WriteLine(outcome.Verdict);
        if (outcome.Designs is not [var design, ..])
            return;
        var bound = proven || !double.IsFinite(best.Bound) ? "" : $" (bound {Format.Number(best.Bound)}, gap {Format.Percent(outcome.Gap)})";
        terminal.WriteLine($"Objective: {Format.Number(design.Objective)}{bound}");
        if (tables.Titles.HasChoices)
            terminal.WriteLine($"Design: {tables.Titles.Of(design)}");
    }

    private static void WriteCauses(Terminal terminal, Explanation? explanation)
    {
        if (explanation is { Causes.Count: > 0 })
            terminal.Write(GeneralTables.Causes(explanation));
        else if (explanation is not null)
            terminal.WriteLine(explanation.ToString().Trim());
    }
}
