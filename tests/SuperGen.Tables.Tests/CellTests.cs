namespace SuperGen.Tables.Tests;

public class CellTests : TableFolder
{
    private const string Markets =
        "material,side,period,price,impact:PM2.5\ncoal,buy,,1,\ncoal,buy,,2,\ncoal,sell,Q1.2030,3,9\nNo. 2 oil,buy,,4,\n";

    [Theory]
    [InlineData("Utility.STEAM.Price ($/GJ)", "utilities.steam.price", 34.0)]
    [InlineData("columns.a/bc.t2.FixedCost", "columns.A/BC.T2.fixed_cost", 20.0)]
    [InlineData("markets.coal.buy#2.price", "markets.coal.buy#2.price", 2.0)]
    [InlineData("markets.no_2_oil.buy.max", "markets.No. 2 oil.buy.max", null)]
    [InlineData("markets.coal.sell.Q1.2030.impact:pm2.5", "markets.coal.sell.Q1.2030.impact:PM2.5", 9.0)]
    public void A_cell_is_found_in_any_spelling(string address, string name, double? value)
    {
        var cell = ReadAll().Find(address);

        Assert.Equal((name, value), (cell.Name, cell.Value));
    }

    [Theory]
    [InlineData("utilites.steam.price", "The problem has no such table. Did you mean 'utilities'?")]
    [InlineData("unused.A.flow", "No row of this table is read, so a change would have no effect.")]
    [InlineData("utilities.stem.price", "It has no row named 'stem'. Did you mean 'steam'?")]
    [InlineData("utilities.steam.kind", "It has no column of numbers named 'kind'. Choose from 'price', 'temperature'.")]
    [InlineData("markets.coal.buy.price", "Several rows are named 'coal.buy'. Choose from 'coal.buy#1', 'coal.buy#2'.")]
    [InlineData("steam.price", "Name a number as TABLE.ROW.COLUMN, as in components.A.flow.")]
    public void A_wrong_address_says_what_to_write(string address, string expected)
    {
        Write("unused", Components);

        Assert.StartsWith(expected, Assert.Throws<TableException>(() => ReadAll().Find(address)).Problems[0].Message);
    }

    [Fact]
    public void With_changes_a_copy_even_where_the_cell_or_the_column_is_missing()
    {
        var tables = ReadAll();

        var changed = tables.With("markets.coal.buy#1.max", 1.125)
            .With("markets.coal.buy#1.impact:PM2.5", 7).With("markets.coal.buy#2.open", 0);

        Assert.Equal([(1.125, true, 1), (null, false, 0)],
            changed.Read<Market>("markets").Take(2).Select(row => (row.Max, row.Open, row.Impacts.Count)));
        Assert.All(tables.Read<Market>("markets"), row => Assert.Equal((null, true), (row.Max, row.Open)));
    }

    [Fact]
    public void A_change_may_come_before_the_first_reading()
    {
        Assert.Equal(5, Open().With("components.B.flow", 5).Read<Component>("components")[1].Flow);
        Assert.Contains(
            "no row named 'X'", Assert.Single(Mistakes(() => Open().With("components.X.flow", 5).Read<Component>("components"))));
        Assert.Contains("Did you mean 'components'?", Assert.Single(Mistakes(() => Open().With("compnents.B.flow", 5))));
    }

    [Fact]
    public void Copies_are_read_on_many_threads_and_never_see_a_later_edit_of_the_file()
    {
        var tables = Read().Tables;
        Write("components", "changed");

        var flows = Enumerable.Range(1, 50)
            .AsParallel().AsOrdered().Select(flow => tables.With("components.B.flow", flow).Load(Plant.From).Components[1].Flow);

        Assert.Equal(Enumerable.Range(1, 50).Select(flow => (double)flow), flows);
    }

    [Fact]
    public void The_fingerprint_follows_what_is_read_and_not_the_form()
    {
        var tables = Read().Tables;
        Write("utilities", "Title\r\nnote;temperature (K);price;kind;utility\r\nnew;305;1,30;COLD;water\r\n;462;34;hot;steam");

        Assert.Equal(tables.Fingerprint, Read().Tables.Fingerprint);
        Assert.NotEqual(tables.Fingerprint, tables.With("utilities.steam.price", 35).Fingerprint);
    }

    [Fact]
    public void A_unit_that_the_model_asks_for_is_part_of_the_fingerprint()
    {
        string FingerprintWith(string unit)
        {
            Write("components", Components.Replace("flow", $"flow ({unit})"));
            var tables = Open();
            tables.Load(reading => (Plant.From(reading), reading.UnitOf("components", "flow")));
            return tables.Fingerprint;
        }

        Assert.NotEqual(FingerprintWith("t/h"), FingerprintWith("kg/h"));
    }

    private TableSet ReadAll()
    {
        WriteAll([.. All, ("markets", Markets)]);
        var tables = Read().Tables;
        tables.Read<Market>("markets");
        return tables;
    }

    public sealed record Market(
        [Key(Unique = false)] string Material,
        [Key] string Side,
        [Key] string? Period,
        double Price,
        double? Max,
        [ColumnFamily("impact:")] IReadOnlyDictionary<string, double> Impacts,
        bool Open = true);
}
