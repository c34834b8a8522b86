using System.Text;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Pages;

/// <summary>The parts that all pages share. A parameter called <c>html</c> goes in as it is; all else is escaped.</summary>
public static class Html
{
    /// <summary>Safe in text and in quoted attributes, of HTML and of SVG.</summary>
    public static string Escape(string text) => new StringBuilder(Format.Printable(text))
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("'", "&#39;").ToString();

    internal static string Page(string title, string bodyHtml, string? script = null, string style = "") => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>{Escape(title)}</title>
        <style>
        {Resource("page.css")}{style}</style>
        </head>
        <body>
        {bodyHtml}
        {(script is null ? "" : $"<script>\n{script}</script>")}
        </body>
        </html>

        """;

    internal static string Section(string title, string html) => $"<section>\n<h2>{Escape(title)}</h2>\n{html}\n</section>\n";

    internal static string Section(TextTable table) => Section(table.Title, Table(table));

    /// <summary>An item of a list of figures.</summary>
    internal static string Figure(string name, string value) => $"<div><dt>{Escape(name)}</dt><dd>{Escape(value)}</dd></div>\n";

    /// <summary>A paragraph in small print; nothing for null.</summary>
    public static string Note(string? text) => text is null ? "" : $"<p class=\"note\">{Escape(text)}</p>\n";

    /// <summary>The table and its note, without its title.</summary>
    public static string Table(TextTable table) => Table(table, null);

    /// <summary>Each row may get one more cell, of HTML.</summary>
    internal static string Table(TextTable table, Func<int, string>? lastCellHtml)
    {
        var html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>").Append(Headings(table.Columns));
        html.Append(lastCellHtml is null ? "" : "<th></th>").Append("</tr></thead>\n<tbody>\n");

        foreach (var (row, cells) in table.Cells().Index())
        {
            html.Append("<tr>").Append(Cells(cells, table.Columns));
            html.Append(lastCellHtml?.Invoke(row)).Append("</tr>\n");
        }

        return html.Append("</tbody>\n</table></div>\n").Append(Note(table.Note)).ToString();
    }

    internal static string Headings(IEnumerable<TextColumn> columns) =>
        string.Concat(columns.Select(column => $"<th{(column.IsNumber ? " class=\"number\"" : "")}>{Escape(column.Heading)}</th>"));

    internal static string Cells(Cell[] cells, IReadOnlyList<TextColumn> columns) => string.Concat(cells.Select((cell, column) =>
        $"<td{(columns[column].IsNumber ? " class=\"number\"" : "")}{(cell.Padding.Length > 0 ? $" data-pad=\"{cell.Padding}\"" : "")}>{Escape(cell.Text)}</td>"));

    internal static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
