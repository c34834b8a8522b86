using System.Globalization;
using System.Text;
using SuperGen.Reports.Pages;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Studies.Charts;

/// <summary>An SVG chart with two axes.</summary>
internal sealed class Plot
{
    public const double Top = 30;
    public const double Bottom = Height - 48;
    public const double LetterWidth = 7;
    private const double Height = 380;

    private readonly StringBuilder svg = new();
    private readonly Axis across;
    private readonly Axis up;

    /// <param name="description">For readers who cannot see it.</param>
    /// <param name="across">The horizontal axis.</param>
    /// <param name="up">The vertical axis.</param>
    /// <param name="isNarrow">Whether two of them stand side by side.</param>
    public Plot(string description, Axis across, Axis up, bool isNarrow = false)
    {
        (this.across, this.up) = (across, up);
        var width = isNarrow ? 580 : 1100;
        (Left, Right) = (36 + LetterWidth * up.Ticks.Max(tick => tick.Text.Length), width - 24);

        Add($"<svg class=\"plot\" viewBox=\"0 0 {width} {Height}\" role=\"img\" aria-label=\"{description}\">");
        foreach (var (value, text) in up.Ticks)
            Add($"<path class=\"grid\" d=\"M{Left - 4} {Y(value)}H{Right}\"/><text x=\"{Left - 8}\" y=\"{Y(value) + 4}\" text-anchor=\"end\">{text}</text>");

        var room = LetterWidth * (across.Ticks.Max(tick => tick.Text.Length) + 1);
        var lastPlace = double.NegativeInfinity;
        foreach (var (value, text) in across.Ticks.Where(tick => X(tick.Value) - lastPlace >= room))
        {
            lastPlace = X(value);
            Add($"<path class=\"rule\" d=\"M{lastPlace} {Bottom}v5\"/><text x=\"{lastPlace}\" y=\"{Bottom + 19}\" text-anchor=\"middle\">{text}</text>");
        }

        Add($"<path class=\"rule\" d=\"M{Left} {Top}V{Bottom}H{Right}\"/>");
        Add($"<text class=\"title\" x=\"{(Left + Right) / 2}\" y=\"{Height - 8}\">{Format.Shorten(across.Title, 70)}</text>");
        Add($"<text class=\"title\" transform=\"translate(14 {(Top + Bottom) / 2}) rotate(-90)\">{Format.Shorten(up.Title, 46)}</text>");
    }

    public double Left { get; }

    public double Right { get; }

    /// <summary>Markup in which every number is a coordinate and everything else is escaped.</summary>
    public static string Markup(FormattableString markup) => string.Format(
        CultureInfo.InvariantCulture,
        markup.Format,
        [.. markup.GetArguments()
            .Select(value => value is double number ? Math.Round(number, 1) : value is int ? value : Html.Escape($"{value}"))]);

    public double X(double value) => Left + across.Place(value) * (Right - Left);

    public double Y(double value) => Bottom - up.Place(value) * (Bottom - Top);

    public void Add(FormattableString markup) => svg.Append(Markup(markup)).Append('\n');

    /// <summary>A hollow dot stands for a design that was not proved best.</summary>
    public void Dot(double x, double y, double radius, Winner winner, bool isHollow, string tip) =>
        Add($"<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{(isHollow ? "#fff" : winner.Colour)}\" stroke=\"{winner.Colour}\"><title>{tip}</title></circle>");

    public override string ToString() => $"{svg}</svg>\n";
}
