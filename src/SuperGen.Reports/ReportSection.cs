namespace SuperGen.Reports;

/// <summary>A section of your own in an <see cref="HtmlReport"/>, shown with one design.</summary>
/// <param name="Title">The heading, as plain text.</param>
/// <param name="Html">The body, as HTML or inline SVG. It goes in as it is, so encode any text that it holds.</param>
public sealed record ReportSection(string Title, string Html);
