namespace SuperGen.Distillation.Tests.Tables;

public class LimitTests : TableFolder
{
    [Theory]
    [InlineData(40, false)]
    [InlineData(12, true)]
    public void Components_pass_up_to_the_limit_and_no_further(int limit, bool heatIntegration)
    {
        WriteDirectSequence(limit);
        Assert.Equal(limit - 1, Read(heatIntegration).Splits.Count);

        WriteDirectSequence(limit + 1);
        Assert.Matches($"^components.csv: It lists {limit + 1} components, and the limit .*is {limit}", Assert.Single(Mistakes(heatIntegration: heatIntegration)));
    }

    private void WriteDirectSequence(int count)
    {
        var names = Enumerable.Range(1, count).Select(number => $"C{number}").ToArray();
        Write("components", "component,flow\n" + string.Concat(names.Select(name => $"{name},1\n")));
        Write("splits", Splits.Split('\n')[0] + string.Concat(names[..^1].Select((name, index) => $"\n{name}/{string.Join('+', names[(index + 1)..])},1,1,1,1")));
    }
}
