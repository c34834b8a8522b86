namespace SuperGen.Distillation.Tests.Tables;

public class TemperatureScaleTests : TableFolder
{
    [Theory]
    [InlineData("(°F)", 10, "The heading says Fahrenheit, so a difference of 18 is read as 10 kelvin.")]
    [InlineData("[°R]", 10, "The heading says Rankine, so a difference of 18 is read as 10 kelvin.")]
    [InlineData("(°C)", 18, null)]
    public void A_difference_that_is_converted_gets_a_warning(string scale, double expected, string? warning)
    {
        Write("components", "component,flow\nA,1\nB,1\n");
        Write("splits", $"split,fixed_cost,variable_cost,heat_duty,temperature_difference {scale}\nA/B,1,1,1,18\n");

        Assert.Equal(expected, Read().Splits[0].TemperatureDifference);
        Assert.Equal(warning, Read().Warnings.SingleOrDefault()?.Message);
    }

    [Fact]
    public void Rankine_is_converted()
    {
        Write("utilities", "utility,kind,price,temperature (°R)\nwater,cold,1,540\nsteam,hot,1,810\n");

        Assert.Equal([300, 450], Read().Utilities.Select(utility => utility.Temperature!.Value));
    }
}
