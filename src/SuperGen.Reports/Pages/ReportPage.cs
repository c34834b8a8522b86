using System.Globalization;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Pages;

/// <summary>
/// An outcome as a page. It is complete for the best design without its script; each other design's parts are in it
/// too, hidden, and report.js swaps them.
/// </summary>
internal sealed class ReportPage
{
    // Each one has a drawing of its own to lay out.
    private const int MostDesigns = 50;

    private readonly Outcome outcome;
    private readonly GeneralTables tables;
    private readonly Design[] designs;

    private ReportPage(Outcome outcome)
    {
        this.outcome = outcome;
        tables = new(outcome);
        designs = [.. outcome.Designs.Take(MostDesigns), .. outcome.ForcedDesign is { } forced ? [forced] : (Design[])[]];
    }

    public static string Write(Outcome outcome)
    {
        var style = Html.Resource("report.css") + Html.Resource("flowsheet.css");
        return Html.Page(outcome.Title, new ReportPage(outcome).Body(), Html.Resource("report.js"), style);
    }

    /// <summary>Shown only while that design is chosen.</summary>
    public static string ForDesign(int index, string html) => $"<div data-design=\"{Format.Count(index)}\"{(index == 0 ? "" : " hidden")}>\n{html}</div>\n";

    private static string Section(TextTable table) => Html.Section(table.Title, Html.Table(table));

    private static string Figure(string name, string value) => $"<div><dt>{Html.Escape(name)}</dt><dd>{Html.Escape(value)}</dd></div>\n";

    private static string Causes(Explanation? explanation) => explanation switch
    {
        null => "",
        { Causes.Count: 0 } => Html.Section("Why", Html.Note(explanation.ToString())),
        _ => Section(GeneralTables.Causes(explanation)),
    };

    private string Body() => string.Concat(
        Header(),
        Warnings(),
        Causes(outcome.Explanation),
        outcome.WhatIf is { } whatIf ? Html.Section("What if", $"<p>{Html.Escape(tables.Answer(whatIf))}</p>") + Causes(whatIf.Explanation) : "",
        Ranking(),
        new FlowsheetSections(outcome, designs).Write(),
        string.Concat(designs.Select((design, index) => ForDesign(index, Details(design)))),
        outcome.Marginals is { } marginals ? Section(GeneralTables.Marginals(marginals)) : "",
        Footer());

    private string Header()
    {
        var (best, milp) = (outcome.Best, outcome.Milp);
        var status = Format.Status(best.Status);
        var answer = best.HasDesign
            ? Figure(milp.Maximizes ? "Objective, maximized" : "Objective, minimized", Format.Number(best.Objective))
              + Figure("Bound", Format.Number(best.Bound)) + Figure("Gap", Format.Percent(outcome.Gap))
            : "";
        var relaxation = outcome.Relaxation is { Status: SolveStatus.Optimal } relaxed ? Figure("Relaxation", Format.Number(relaxed.Objective)) : "";
        var size = Figure("MILP rows", Format.Count(milp.Rows)) + Figure("Columns", Format.Count(milp.Columns))
            + Figure("Binaries", Format.Count(milp.Binaries)) + Figure("Nonzeros", Format.Count(milp.Nonzeros));
        return $"""
            <header>
            <h1>{Html.Escape(outcome.Title)}</h1>
            <p><span class="status {status}">{status}</span> {Html.Escape(outcome.Verdict)}</p>
            </header>
            <section><dl class="figures">
            {answer}{relaxation}{size}</dl></section>

            """;
    }

    private string Warnings() => outcome.Warnings.Count == 0 ? "" : Html.Section(
        "Warnings", $"<ul class=\"warnings\">\n{string.Concat(outcome.Warnings.Select(warning => $"<li>{Html.Escape(warning)}</li>\n"))}</ul>");

    private string Ranking()
    {
        if (designs.Length == 0 || (designs.Length == 1 && !tables.Titles.HasChoices))
            return "";
        var table = tables.Ranking();
        if (outcome.ForcedDesign is { } forced)
            table.Add("what if", Format.Number(forced.Objective), Format.Number(outcome.ExtraCost(forced)), tables.TitleOf(forced));
        Design[] listed = [.. outcome.Designs, .. designs.Skip(Math.Min(MostDesigns, outcome.Designs.Count))];
        var rows = table.Cells().Select((row, rank) =>
        {
            var index = Array.IndexOf(designs, listed[rank]);
            var button = index < 0 ? "" : $"""<input type="radio" name="design" value="{Format.Count(index)}" aria-label="Design {row[0].Text}"{(index == 0 ? " checked" : "")}>""";
            return $"<tr><td>{button}</td>{Html.Cells(row, table.Columns)}</tr>\n";
        });
        var headings = table.Columns.Select(column => $"<th{(column.IsNumber ? " class=\"number\"" : "")}>{Html.Escape(column.Heading)}</th>");
        var limit = outcome.Designs.Count > MostDesigns ? $"The first {Format.Count(MostDesigns)} can be drawn." : null;
        return Html.Section(table.Rows.Count > 1 ? table.Title : "Best design", $"""
            <div class="scroll ranking"><table>
            <thead><tr><th></th>{string.Concat(headings)}</tr></thead>
            <tbody>
            {string.Concat(rows)}</tbody>
            </table></div>
            {Html.Note(table.Note)}{Html.Note(limit)}
            """);
    }

    private string Details(Design design)
    {
        var own = outcome.Presentation.SectionsOf(design.Solution).Select(section => Html.Section(section.Title, section.Html));
        var cards = tables.Details(design).Select(table => table.Columns.Count > 4 ? Section(table) : $"<div class=\"half\">{Section(table)}</div>");
        return $"{string.Concat(own)}<div class=\"cards\">\n{Costs(design)}{string.Concat(cards)}</div>\n";
    }

    private string Costs(Design design)
    {
        var costs = tables.CostsOf(design);
        if (costs.Count == 0)
            return "";
        var table = tables.Costs(design);
        var largest = Math.Max(costs.Max(item => Math.Abs(item.Cost)), Format.Noise);
        return $"<div class=\"half costs\">{Html.Section(table.Title, Html.Table(table, Bar))}</div>";

        string Bar(int row) => row == costs.Count ? "<td></td>" : string.Create(
            CultureInfo.InvariantCulture,
            $"<td class=\"bar\"><i class=\"{(costs[row].Cost < 0 ? "earns" : "pays")}\" style=\"width:{100 * Math.Abs(costs[row].Cost) / largest:0.#}%\"></i></td>");
    }

    private string Footer()
    {
        var options = outcome.Milp.Options;
        var version = typeof(Model).Assembly.GetName().Version?.ToString(3);
        return $"<footer>SuperGen {version} · {(options.Reformulation == Reformulation.Hull ? "hull" : "big-M")} reformulation · solver {options.Solver.ToString().ToLowerInvariant()}</footer>";
    }
}
