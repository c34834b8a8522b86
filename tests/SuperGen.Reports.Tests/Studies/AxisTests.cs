using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Charts;

namespace SuperGen.Reports.Tests.Studies;

public class AxisTests
{
    [Theory]
    [InlineData(0, 0.35, "0 0.05 0.1 0.15 0.2 0.25 0.3 0.35")]
    [InlineData(-17_219_224, -11_000_001, "-17,000,000 -16,000,000 -15,000,000 -14,000,000 -13,000,000 -12,000,000 -11,000,000")]
    [InlineData(1e-7, 5e-7, "1e-7 1.5e-7 2e-7 2.5e-7 3e-7 3.5e-7 4e-7 4.5e-7 5e-7")]
    [InlineData(5, 5, "5")]
    public void A_linear_axis_marks_round_values(double least, double most, string expected) =>
        Assert.Equal(expected, Texts(Axis.Linear("", least, most)));

    [Fact]
    public void A_round_axis_ends_at_its_outer_ticks()
    {
        var axis = Axis.Round("", 305, 421);

        Assert.Equal("300 320 340 360 380 400 420 440", Texts(axis));
        Assert.Equal([0, 0.5, 1], [axis.Place(300), axis.Place(370), axis.Place(440)]);
    }

    [Theory]
    [InlineData("0:100:7", "0 10 20 30 40 50 60 70 80 90 100")]
    [InlineData("0:60:31", "0 10 20 30 40 50 60")]
    [InlineData("5,15,1250", "5 15 1,250")]
    public void The_side_of_a_map_marks_its_own_values_only_if_they_are_few_and_short(string values, string expected) =>
        Assert.Equal(expected, Texts(ParameterAxes.Bands(Parameter($"x={values}"))));

    [Fact]
    public void A_round_value_on_a_map_stands_between_the_middles_of_the_cells_around_it()
    {
        var axis = ParameterAxes.Bands(Parameter("x=0:100:4"));

        Assert.Equal(0.5, axis.Place(axis.Ticks.Single(tick => tick.Text == "50").Value), 9);
        Assert.Equal(0.125, axis.Place(axis.Ticks[0].Value), 9);
    }

    [Theory]
    [InlineData("Fixed cost of Mill", "units.Mill.fixed_cost=1,2")]
    [InlineData("units.Tank.fixed_cost", "units.Tank.fixed_cost=1,2", "stores.Tank.fixed_cost=1,2")]
    public void A_parameter_is_titled_in_words_unless_they_would_fit_another(string expected, params string[] variations) =>
        Assert.Equal(expected, Parameter(variations).Title);

    private static Parameter Parameter(params string[] variations) => new(new CaseGrid([.. variations.Select(Variation.Parse)]), 0);

    private static string Texts(Axis axis) => string.Join(' ', axis.Ticks.Select(tick => tick.Text));
}
