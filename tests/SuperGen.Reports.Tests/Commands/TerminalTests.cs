using SuperGen.Reports.Commands;
using SuperGen.Reports.Results;

namespace SuperGen.Reports.Tests.Commands;

public class TerminalTests
{
    [Theory]
    [InlineData(4123.155, "4123.155")]
    [InlineData(3308.3300000004, "3308.33")]
    [InlineData(-1e-12, "0")]
    [InlineData(123456789.4, "123456789")]
    [InlineData(0.00012345678, "0.0001234568")]
    [InlineData(2.5e-7, "2.5e-7")]
    [InlineData(double.NaN, "-")]
    public void Numbers_are_short_and_free_of_noise(double value, string text) => Assert.Equal(text, Format.Number(value));

    [Theory]
    [InlineData("1.25", "300", "|   1.25 |\n| 300.00 |")]
    [InlineData("67.50992", "162.0238", "|  67.5099 |\n| 162.0238 |")]
    [InlineData("0.00125", "18000", "|      0.00125 |\n| 18,000       |")]
    public void Decimal_points_line_up_and_small_numbers_keep_their_digits(string first, string second, string shown)
    {
        using var output = new StringWriter { NewLine = "\n" };

        new Terminal(output, TextWriter.Null).Write(new TextTable("Costs", TextColumn.Number("Cost")).Add(first).Add(second));

        Assert.Contains(shown, output.ToString().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_narrow_screen_wraps_words_and_keeps_numbers_whole()
    {
        using var output = new StringWriter();
        var table = new TextTable("Designs", TextColumn.Number("Cost"), "Design").Add("1234567.8", string.Join(' ', Enumerable.Repeat("unit", 30)));

        new Terminal(output, TextWriter.Null, width: 40).Write(table);

        Assert.Contains("1,234,567.8", output.ToString());
        Assert.Equal(30, output.ToString().Split("unit").Length - 1);
        Assert.True(output.ToString().Split('\n').Count(line => line.Contains("unit", StringComparison.Ordinal)) > 3);
    }

    [Fact]
    public async Task Progress_is_drawn_on_standard_error_and_wiped()
    {
        using var output = new StringWriter();
        using var screen = new Screen("Solving  best 12  bound 10");

        using (var monitor = new SolveMonitor(new Terminal(output, screen, showsProgress: true), default))
        {
            monitor.Begin("Solving");
            monitor.Report(new(TimeSpan.Zero, Bound: 10, Best: 12));
            await screen.Shown.Task.WaitAsync(TimeSpan.FromMinutes(1));
        }

        Assert.Matches("\r +\r$", screen.ToString());
        Assert.Empty(output.ToString());
    }

    private sealed class Screen(string awaited) : StringWriter(System.Globalization.CultureInfo.InvariantCulture)
    {
        public TaskCompletionSource Shown { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void Write(string? value)
        {
            base.Write(value);
            if (value!.Contains(awaited, StringComparison.Ordinal))
                Shown.TrySetResult();
        }
    }
}
