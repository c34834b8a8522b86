namespace SuperGen.Tables.Tests;

/// <summary>Which rows are data, in a file with free headings such as a list of scenarios.</summary>
public class RowKindTests : TableFolder
{
    private const string Header = "scenario,t.r.price,t.r.flow\n";
    private const string Rows = "low,10,100\nhigh,30,300\n";

    [Theory]
    [InlineData($"Scenarios for 2030\n\n{Header}{Rows}")]
    [InlineData($"{Header},EUR/GJ,kmol/h\n{Rows}")]
    [InlineData($"{Header},$,-\n{Rows}")]
    [InlineData($"{Header}Unit,1000 $,1/h\n{Rows}")]
    [InlineData($"{Header}(name),($),(t)\n{Rows}")]
    [InlineData($"{Header}{Rows}Total,40,400\n")]
    [InlineData($"{Header}{Rows}\nSUM:,,400\nAverage,20,200\nSource: made up\n")]
    [InlineData($"{Header}{Rows}Mean,20,200\nTotal,40,400\n")]
    [InlineData($"{Header}{Rows}Total of both,40,400\n")]
    [InlineData($"{Header}Total,40,400\n{Rows}")]
    [InlineData($"{Header}low,10,100\nSubtotal,10,100\n# the dear ones\n{Header}high,30,300\nSubtotal,30,300\nGrand total,40,400\n")]
    public void Titles_units_notes_and_totals_are_not_data(string text)
    {
        var table = ReadCases(text);

        Assert.Equal([("low", 10), ("high", (double?)30)],
            table.Rows.Select(row => (row.Text(table.Columns[0]), row.ReadNumber(table.Columns[1]).Value)));
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("Total,5,5", "'Total' is left out as a total, but does not add up the rows above it. If it is data, rename it.")]
    [InlineData(",40,400", "The row has no name and adds up those above it, so it is left out. If it is data, name it.")]
    public void A_doubtful_total_is_left_out_with_a_warning(string last, string expected)
    {
        var table = ReadCases(Header + Rows + last);

        Assert.Equal(2, table.Rows.Count);
        Assert.Equal([$"cases.csv, row 4: {expected}"], Lines(table.Warnings));
    }

    [Theory]
    [InlineData("Total oxidation,5,5")]
    [InlineData("average,20,200")]
    [InlineData("all in,40,400")]
    [InlineData("Source,,")]
    [InlineData("#3,,")]
    public void A_row_that_only_resembles_one_is_data(string last) => Assert.Equal(3, ReadCases(Header + Rows + last).Rows.Count);

    [Theory]
    [InlineData("$/GJ", 1)]
    [InlineData("3O", 2)]
    [InlineData("#REF!", 2)]
    public void Without_names_a_slip_is_not_taken_for_a_unit(string first, int rows) =>
        Assert.Equal(rows, ReadCases($"t.r.price\n{first}\n40\n").Rows.Count);

    [Fact]
    public void Every_filled_column_is_listed_with_its_heading()
    {
        var table = ReadCases(";t.r.price;;note\ndear;1.000;;\ncheap;2,5;;\nsame;;;\n");

        Assert.Equal(["", "t.r.price", "note"], table.Columns.Select(column => column.Name));
        Assert.Equal(
            [(2, 1000), (3, 2.5), (4, (double?)null)], table.Rows.Select(row => (row.Number, row.ReadNumber(table.Columns[1]).Value)));
    }

    private InputTable ReadCases(string text)
    {
        Write("cases", text);
        return InputTable.ReadFile(PathOf("cases.csv"), InputCell.IsAddress);
    }
}
