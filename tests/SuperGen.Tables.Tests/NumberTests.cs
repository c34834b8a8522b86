namespace SuperGen.Tables.Tests;

public class NumberTests : TableFolder
{
    [Theory]
    [InlineData(',', "1.125", "2", 1.125)]
    [InlineData(',', "0.028", "2", 0.028)]
    [InlineData(',', "\"1,000\"", "2.5", 1000)]
    [InlineData(',', "\"1,000\"", "\"2,5\"", 1)]
    [InlineData(',', "1.000", "\"2,5\"", 1000)]
    [InlineData(';', "1,000", "2,5", 1)]
    [InlineData(';', "1.000", "2,5", 1000)]
    [InlineData(';', "1.000", "2.5", 1)]
    [InlineData(';', "1.000", "2.000.000", 1000)]
    [InlineData(';', "1,000", "2;0,15", 1)]
    [InlineData(';', "0,028", "2", 0.028)]
    [InlineData(';', "1234,567", "2", 1234.567)]
    [InlineData(';', "1,250E+03", "2", 1250)]
    [InlineData(';', "1'200.5", "2", 1200.5)]
    [InlineData(';', "1,00,000", "2", 100000)]
    [InlineData(';', "$1,200.50", "2", 1200.5)]
    [InlineData(';', "12,5 €", "2", 12.5)]
    [InlineData(';', "'150", "2", 150)]
    [InlineData(';', "(75.5)", "2", -75.5)]
    [InlineData(';', "$ (1,200.50)", "2", -1200.5)]
    [InlineData(';', "1.000", "2,5-", 1000)]
    [InlineData(';', "75,5-", "2", -75.5)]
    [InlineData(';', "7%", "2", 0.07)]
    [InlineData(';', "12,5 %", "2", 0.125)]
    [InlineData(';', "+.5", "2", 0.5)]
    [InlineData(';', "１５０", "2", 150)]
    public void A_number_is_read_as_its_file_proves(char separator, string first, string second, double expected)
    {
        WriteFlows(separator, first, second);

        Assert.Equal(expected, Read().Components[0].Flow);
    }

    [Theory]
    [InlineData(',', "\"1,000\"", "2", "Write 1000 or 1.")]
    [InlineData(',', "1.000", "2", "Write 1000 or 1.")]
    [InlineData(';', "1,000", "2", "Write 1000 or 1.")]
    [InlineData(';', "1.000", "2", "Write 1000 or 1.")]
    [InlineData('\t', "1.125", "2\t1.2", "Write 1125 or 1.1250.")]
    public void A_number_with_two_meanings_is_refused(char separator, string first, string second, string advice)
    {
        WriteFlows(separator, first, second);

        Assert.Equal(
            [$"components.csv, row 2, column flow: '{first.Trim('"')}' is ambiguous: "
                + $"its mark may separate thousands or decimals, and the rest of the file does not settle which. {advice}"],
            Mistakes());
    }

    [Theory]
    [InlineData("component,flow\nA,1,000\nB,2\nC,3")]
    [InlineData("component,flow\nA,12,5\nB,2\nC,3")]
    [InlineData("component,flow,note\nA,1,000\nB,2\nC,3")]
    [InlineData("component,flow,note\nA,1,200,\nB,2,\nC,3,")]
    [InlineData("component,flow,note\nA,1,200.5,measured\nB,2,\nC,3,")]
    [InlineData("component,flow\n1,3-butadiene,5\nB,2\nC,3")]
    public void A_comma_that_cuts_a_value_in_two_is_not_misread(string components)
    {
        Write("components", components);

        Assert.Matches(
            @"^components.csv, row 2, column \w+: '.*' is ambiguous: it may be one value or two cells", Assert.Single(Mistakes()));
    }

    [Theory]
    [InlineData("10²")]
    [InlineData("1,2,3")]
    [InlineData("1 2")]
    [InlineData("5 k")]
    [InlineData("(-5)")]
    [InlineData("5-10")]
    [InlineData("0x10")]
    public void What_only_resembles_a_number_is_refused(string text)
    {
        WriteFlows(';', text, "2");

        Assert.StartsWith($"components.csv, row 2, column flow: '{text}' is not a number.", Assert.Single(Mistakes()));
    }

    [Fact]
    public void A_program_s_three_decimals_are_not_thousands()
    {
        Write("components", "component,flow\nA,150.000\nB,300.000\nC,1.000");

        Assert.Equal([150, 300, 1], Read().Components.Select(component => component.Flow));
    }

    [Fact]
    public void Two_decimal_marks_in_one_file_settle_nothing()
    {
        Write("components", "component;flow\nA;1,000\nB;2,5\nC;3.5");

        Assert.Contains("'1,000' is ambiguous", Assert.Single(Mistakes()));
    }

    [Fact]
    public void A_percent_sign_under_a_heading_in_percent_has_two_meanings()
    {
        Write("components", "component,flow (%)\nA,15%\n");

        Assert.Contains("'15%' is not a number. Write the number alone", Assert.Single(Mistakes()));
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("fr-FR")]
    [InlineData("de-CH")]
    [InlineData("en-IN")]
    public void A_number_from_any_culture_is_read_right_or_refused(string culture)
    {
        var random = new Random(1);
        for (var sample = 0; sample < 600; sample++)
        {
            var decimals = random.Next(5);
            var value = random.Next((int)Math.Pow(10, random.Next(1, 9))) / Math.Pow(10, decimals);
            Cell cell = new(Names.Clean(value.ToString($"{"NF"[sample % 2]}{decimals}", new System.Globalization.CultureInfo(culture))));

            var (read, fault) = new NumberReader(new("", [], ';'), [cell]).Read(cell);

            Assert.True(read == value || (read is null && decimals is 0 or 3 && fault!.Contains("ambiguous")), cell.Text);
        }
    }

    private void WriteFlows(char separator, string first, string second) =>
        Write("components", $"component{separator}flow\nA{separator}{first}\nB{separator}{second}\nC{separator}3\n");
}
