using System.Globalization;
using SuperGen.Tests.Models;

namespace SuperGen.Tests.Building;

public class MilpSnapshots
{
    private static readonly SolveOptions Textbook = new() { Reduce = false };

    private static Strip TwoBoxes => new(10, Strip.FourBoxes[..2]);

    [Fact]
    public Task Plant_reduced() => Verify(new Plant().Build().ToString());

    [Fact]
    public Task Plant_textbook() => Verify(new Plant().Build(Textbook).ToString());

    [Fact]
    public Task Strip_reduced() => Verify(TwoBoxes.Build().ToString());

    [Fact]
    public Task Strip_textbook() => Verify(TwoBoxes.Build(Textbook).ToString());

    [Fact]
    public Task Strip_big_m() => Verify(TwoBoxes.Build(new() { Reformulation = Reformulation.BigM }).ToString());

    [Fact]
    public Task Nested_reduced() => Verify(new Station().Build().ToString());

    [Fact]
    public Task Nested_textbook() => Verify(new Station().Build(Textbook).ToString());

    [Fact]
    public void The_text_is_the_same_in_every_culture()
    {
        var (expected, culture) = (new Plant().Build().ToString(), CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, new Plant().Build().ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
