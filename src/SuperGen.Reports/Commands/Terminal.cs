using System.CommandLine;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Spectre.Console;
using Spectre.Console.Rendering;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Commands;

/// <summary>Answers go to <see cref="Output"/>; progress, warnings and errors go to <see cref="Error"/>.</summary>
/// <param name="output">Standard output.</param>
/// <param name="error">Standard error.</param>
/// <param name="width">The width of the screen that shows the output; null when it goes to a file or a pipe.</param>
/// <param name="showsProgress">Whether standard error is a screen.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, int? width = null, bool showsProgress = false)
{
    private const int NeverWraps = 1_000_000;
    private const int NarrowestText = 12;

    private static readonly ConditionalWeakTable<InvocationConfiguration, Terminal> Known = [];
    private Action<Action> interject = write => write();

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool HasWrittenJson { get; private set; }

    public static Terminal Of(ParseResult parse) => Of(parse.InvocationConfiguration);

    public static Terminal Of(InvocationConfiguration configuration) => Known.GetValue(configuration, streams => new(
        streams.Output,
        streams.Error,
        streams.Output == Console.Out && !Console.IsOutputRedirected ? ScreenWidth() : null,
        streams.Error == Console.Error && !Console.IsErrorRedirected));

    public ProgressLine StartProgress()
    {
        var progress = new ProgressLine(showsProgress ? error : null, ScreenWidth);
        interject = progress.Interject;
        return progress;
    }

    public void Warn(string message) => Tell($"warning: {message}");

    /// <summary>Writes to standard error, above the progress line if there is one.</summary>
    public void Tell(string message)
    {
        var text = string.Join(error.NewLine, message.ReplaceLineEndings("\n").Split('\n').Select(Format.Printable));
        interject(() => error.WriteLine(text));
    }

    public void WriteLine(string text = "", Style? style = null)
    {
        if (width is null || text.Length == 0)
            output.WriteLine(Format.Printable(text));
        else
            Render(new Rows(new Text(Format.Printable(text), style)));
    }

    /// <summary>Writes an empty line, the title and the table.</summary>
    public void Write(TextTable table)
    {
        var bold = new Style(decoration: Decoration.Bold);
        var grid = new Table { Border = width is null ? TableBorder.Ascii2 : TableBorder.Rounded, BorderStyle = new(Color.Grey) };
        foreach (var column in table.Columns)
        {
            var alignment = column.IsNumber ? Justify.Right : Justify.Left;
            grid.AddColumn(
                new TableColumn(new Text(Format.Printable(column.Heading), bold)) { Alignment = alignment, NoWrap = column.IsNumber });
        }

        // Text, unlike a plain string, is never read as markup.
        string[][] rows = [.. table.Cells()
            .Select(row => row.Select(cell => Format.Printable(cell.Text) + new string(' ', cell.Padding.Length)).ToArray())];
        foreach (var row in rows)
            grid.AddRow(row.Select(cell => new Text(cell)));

        WriteLine();
        WriteLine(table.Title, bold);
        Render(grid, LeastWidthOf(table.Columns, rows));
        if (table.Note is { } note)
            WriteLine(note, new Style(Color.Grey));
    }

    /// <summary>Writes one object with these fields, and nothing at all if they throw.</summary>
    public void WriteJson(Action<Utf8JsonWriter> fields)
    {
        output.WriteLine(JsonText.ForConsole(fields));
        HasWrittenJson = true;
    }

    private static int ScreenWidth() => Console.WindowWidth is > 0 and var columns ? columns : 80;

    /// <summary>Narrower than this, Spectre would break numbers over two lines.</summary>
    private static int LeastWidthOf(IReadOnlyList<TextColumn> columns, string[][] rows) => 1 + columns.Select((column, index) =>
    {
        var widest = rows.Select(row => row[index].Length).Append(column.Heading.Length).Max();
        return 3 + (column.IsNumber ? widest : Math.Min(widest, NarrowestText));
    }).Sum();

    private void Render(IRenderable content, int leastWidth = NarrowestText)
    {
        var console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = width is null ? AnsiSupport.No : AnsiSupport.Detect,
            ColorSystem = width is null ? ColorSystemSupport.NoColors : ColorSystemSupport.Detect,
            Interactive = InteractionSupport.No,

            // The enrichers turn colour on in CI logs, even in a pipe.
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Math.Max(width ?? NeverWraps, leastWidth);
        console.Write(content);
    }
}
