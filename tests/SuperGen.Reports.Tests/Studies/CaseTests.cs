using System.Globalization;
using SuperGen.Reports.Commands;
using SuperGen.Reports.Studies.Cases;
using SuperGen.Reports.Studies.Storage;
using SuperGen.Reports.Studies.Sweeps;

namespace SuperGen.Reports.Tests.Studies;

public class CaseTests
{
    [Theory]
    [InlineData("100,150", "100 150")]
    [InlineData(" -1.5 , 2e3,-0", "-1.5 2000 0")]
    [InlineData("7", "7")]
    [InlineData("10:60:3", "10 35 60")]
    [InlineData("5:1:3", "5 3 1")]
    [InlineData("-0.1:0.4:6", "-0.1 0 0.1 0.2 0.3 0.4")]
    [InlineData("0:1:4", "0 0.333333333333333 0.666666666666667 1")]
    [InlineData("1e-20:3e-20:3", "1E-20 2E-20 3E-20")]
    [InlineData("-1e308:1e308:3", "-1E+308 0 1E+308")]
    [InlineData("4:4:1", "4")]
    public void Values_are_a_list_or_a_range_in_any_culture(string values, string expected)
    {
        CultureInfo.CurrentCulture = new("sv-SE");

        var variation = Variation.Parse($"a.b=c.d={values}");

        Assert.Equal(("a.b=c.d", expected), (variation.Name, string.Join(' ', variation.Values.Select(CaseTable.Text))));
    }

    [Theory]
    [InlineData("a.b.c", "Write TABLE.ROW.COLUMN=VALUES")]
    [InlineData("a.b.c=", "A value is missing")]
    [InlineData("a.b.c=1,,2", "A value is missing")]
    [InlineData("a.b.c=1;2", "'1;2' is not a number")]
    [InlineData("a.b.c=NaN", "'NaN' is not a number")]
    [InlineData("a.b.c=1e999", "'1e999' is not a number")]
    [InlineData("a.b.c=1:2", "A range is from:to:count")]
    [InlineData("a.b.c=1:2:0.5", "is the number of values")]
    [InlineData("a.b.c=1:2:1", "is the number of values")]
    [InlineData("a.b.c=1:2:2000000000", "from 2 to 1,000,000")]
    public void Bad_values_are_refused_with_the_option_and_the_cause(string text, string expected)
    {
        var message = Assert.Throws<BadInputException>(() => Variation.Parse(text)).Message;

        Assert.StartsWith($"--vary {text}: ", message, StringComparison.Ordinal);
        Assert.Contains(expected, message, StringComparison.Ordinal);
    }

    [Fact]
    public void In_a_grid_the_last_parameter_changes_fastest()
    {
        var grid = new CaseGrid(Variation.Parse("a=1,2"), Variation.Parse("b=5"), Variation.Parse("c=7,8,9"));

        Assert.Equal(["157", "158", "159", "257", "258", "259"], Enumerable.Range(0, grid.Count).Select(index => string.Concat(grid.Cells(index))));
    }

    [Fact]
    public void A_grid_that_is_too_large_is_refused()
    {
        var wide = Variation.Parse("a=1:2:2000");

        Assert.Contains("8,000,000,000 cases", Assert.Throws<BadInputException>(() => new CaseGrid(wide, wide, wide)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Shards_take_the_cases_in_turn() =>
        Assert.Equal([1, 4, 7], Enumerable.Range(0, 9).Where(Shard.Parse("2/3").Holds));

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("1/0")]
    [InlineData("2")]
    [InlineData("a/b")]
    public void A_shard_outside_1_to_N_is_refused(string text) => Assert.Throws<BadInputException>(() => Shard.Parse(text));

    [Fact]
    public void Array_tasks_are_written_as_ranges() => Assert.Equal("1-3,5,7-8", SlurmSubmission.Ranges([1, 2, 3, 5, 7, 8]));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("  =1", "'  =1")]
    [InlineData("-Infinity", "'-Infinity")]
    [InlineData("\t1", "\"'\t1\"")]
    [InlineData("=HYPERLINK(\"x\",\"y\")", "\"'=HYPERLINK(\"\"x\"\",\"\"y\"\")\"")]
    [InlineData("-5", "-5")]
    [InlineData("-1.5E-07", "-1.5E-07")]
    [InlineData("A/B; C/D", "\"A/B; C/D\"")]
    [InlineData("two\nlines", "\"two\nlines\"")]
    public void Formulas_stay_text_and_negative_numbers_stay_numbers(string text, string expected)
    {
        using var file = new MemoryStream();

        ResultsCsv.Write(file, ["a"], [[text]]);

        Assert.Equal($"a\n{expected}\n", System.Text.Encoding.UTF8.GetString(file.ToArray()));
    }
}
