namespace SuperGen.Networks.Tests;

/// <summary>The optima are those of the same plant written without the ready blocks, with mixtures and a task for each season.</summary>
public class MethanolTests
{
    [Fact]
    public void A_steady_year() => Assert.Equal(-17_219_224, MethanolPlant.Year().Solve().Objective, tolerance: 20);

    [Fact]
    public void Four_seasons() => Assert.Equal(-7_810_468, MethanolPlant.Seasons().Solve().Objective, tolerance: 10);
}
