namespace SuperGen.Samples.Tests;

public class FlowsheetTests
{
    private static readonly (double Cost, string[] Steps) Enumerated = FlowsheetEnumeration.Best(new FlowsheetStn());

    [Theory]
    [InlineData("flowsheet-stn", Reformulation.Hull), InlineData("flowsheet-stn", Reformulation.BigM)]
    [InlineData("flowsheet-vte", Reformulation.Hull), InlineData("flowsheet-vte", Reformulation.BigM)]
    [InlineData("flowsheet-sen", Reformulation.Hull), InlineData("flowsheet-sen", Reformulation.BigM)]
    public void Each_layout_finds_the_design_that_enumeration_does(string name, Reformulation reformulation)
    {
        var best = Answers.Optimum(Enumerated.Cost, Sample.All.Single(sample => sample.Name == name).Create(), new() { Reformulation = reformulation });

        var running = best.Structure.Blocks.Select(node => node.Block).OfType<Operation>().Where(task => best[task]);
        Assert.Equal(Enumerated.Steps.Order(), running.Select(task => task.Step.Name).Order());
    }

    [Fact]
    public void The_layouts_agree_on_the_runners_up_too()
    {
        var expected = CostsOf(new FlowsheetStn());
        Assert.Equal(expected, CostsOf(new FlowsheetVte()));
        Assert.Equal(expected, CostsOf(new FlowsheetSen()));

        static double[] CostsOf(Model layout) => [.. layout.Build().Rank().Take(5).Select(design => Math.Round(design.Objective, 3))];
    }

    [Fact]
    public async Task The_gallery_prints_the_same_answer_for_all_three()
    {
        var (code, output, _) = await SampleProgram.Run("Gallery", "layouts");

        var answer = FormattableString.Invariant($"{Enumerated.Cost:F2}  {string.Join(", ", Enumerated.Steps)}");
        Assert.Equal(0, code);
        Assert.Equal(["STN", "VTE", "SEN"], output.Split('\n').Where(line => line.EndsWith(answer, StringComparison.Ordinal)).Select(line => line[..3]));
    }
}
