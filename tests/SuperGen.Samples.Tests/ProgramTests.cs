using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace SuperGen.Samples.Tests;

/// <summary>What the sample programs print.</summary>
public partial class ProgramTests
{
    // The feeds and costs are the source's. Tops, bottoms and duties follow from its data by hand.
    [Fact]
    public async Task Distillation_prints_the_columns_with_their_flows_and_the_cost() => Assert.Equal(
        (0, """
        Column     Feed      Top   Bottom     Duty      Cost
        AB/CD      1000      450      550     42.0   1654.60
        A/B         450      150      300      9.9    636.97
        C/D         550      350      200     24.2   1016.76
        Optimal: the cost is 3308.33 k$/yr, with flows in kmol/h.

        """, ""),
        await SampleProgram.Run("Distillation"));

    // By hand: 10 of C takes 10 / 0.9 of B, and that takes 1 / 0.82 as much of A by the cheap route.
    [Fact]
    public async Task Plant_has_a_command_line()
    {
        var (code, output, _) = await SampleProgram.Run("Plant", "--json");

        Assert.Equal(0, code);
        Answers.Near(2500 + (500 + 400) * 10 / 0.9 / 0.82 + 250 * 10 / 0.9 - 1800 * 10, ObjectiveOf(output));
    }

    [Fact]
    public async Task StripPacking_prints_two_packings_of_length_11_without_overlap()
    {
        var (code, output, _) = await SampleProgram.Run("StripPacking");

        var packings = output.Split("boxes need a length of 11:")[1..].Select(text => PlacedBox().Matches(text).Select(Corners).ToArray()).ToArray();
        Assert.Equal(0, code);
        Assert.Equal([4, 8], packings.Select(boxes => boxes.Length));
        foreach (var boxes in packings)
        {
            Assert.All(boxes, box => Assert.True(box is { Left: >= 0, Bottom: >= 0, Right: <= 11, Top: <= 10 }));
            Assert.All(boxes, a => Assert.Single(boxes, b => a.Left < b.Right && b.Left < a.Right && a.Bottom < b.Top && b.Bottom < a.Top));
        }
    }

    [Fact]
    public async Task Gallery_hands_its_options_to_the_named_sample()
    {
        var (code, output, _) = await SampleProgram.Run("Gallery", "jobshop-3", "--json");

        Assert.Equal(0, code);
        Answers.Near(11, ObjectiveOf(output));
    }

    [Fact]
    public async Task Gallery_lists_its_samples_when_asked_and_when_the_name_is_unknown()
    {
        var (asked, unknown) = (await SampleProgram.Run("Gallery"), await SampleProgram.Run("Gallery", "jobshop"));

        Assert.Equal((0, 1, ""), (asked.Code, unknown.Code, unknown.Output));
        Assert.All(Sample.All, sample => Assert.Contains(sample.Name, asked.Output, StringComparison.Ordinal));
        Assert.EndsWith(asked.Output, unknown.Errors.ReplaceLineEndings("\n"), StringComparison.Ordinal);
    }

    private static double ObjectiveOf(string json)
    {
        using var document = JsonDocument.Parse(json);
        return document.RootElement.GetProperty("objective").GetDouble();
    }

    private static (decimal Left, decimal Bottom, decimal Right, decimal Top) Corners(System.Text.RegularExpressions.Match line)
    {
        return (Number(3), Number(4), Number(3) + Number(1), Number(4) + Number(2));

        decimal Number(int group) => decimal.Parse(line.Groups[group].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"(\d+) x (\d+) at \(([\d.]+), ([\d.]+)\)")]
    private static partial Regex PlacedBox();
}
