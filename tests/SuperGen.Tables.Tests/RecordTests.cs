namespace SuperGen.Tables.Tests;

public class RecordTests : TableFolder
{
    public enum Side
    {
        Buy,
        SellOff,
    }

    [Fact]
    public void Numbers_text_Booleans_and_enums_are_read()
    {
        Write("units",
            "Unit name;Fixed cost (€/yr);Trains;Built?;Side;CO2 price;Group\nMill;1.200,5;2;WAHR;sell off;0,1;a\nKiln;7;0;no;BUY;-;-\n");

        Assert.Equal(
            [new("Mill", 1200.5, 2, true, Side.SellOff, 0.1m, "a"), new UnitRow("Kiln", 7, 0, false, Side.Buy, null, null)],
            Open().Read<UnitRow>("units"));
    }

    [Fact]
    public void An_empty_cell_or_a_missing_column_gives_the_default()
    {
        Write("units", "name,size\nMill,\nKiln,3\n");

        Assert.Equal([new("Mill"), new Defaults("Kiln", 3)], Open().Read<Defaults>("units"));
        Assert.Empty(Open().ReadOptional<Defaults>("stores"));
    }

    [Fact]
    public void Every_mistake_of_a_table_is_reported_with_its_place()
    {
        Write("units", "unit,fixed_cost,trains,built,side\nMill,abc,1.5,maybe,by\n,1,3e9,,buy\nMILL,-2e15,1,y,buy\n");

        Assert.Equal(
            [
                "units.csv, row 2, column fixed_cost: 'abc' is not a number. Write a number, such as 12.5.",
                "units.csv, row 2, column trains: '1.5' is not a whole number. Write one, such as 12.",
                "units.csv, row 2, column built: 'maybe' is neither yes nor no. Write yes or no, true or false, or 1 or 0.",
                "units.csv, row 2, column side: 'by' is not one of this column's choices. Did you mean 'buy'?",
                "units.csv, row 3, column unit: The cell is empty. Fill it in, or delete the row.",
                "units.csv, row 3, column trains: '3e9' is outside the range of whole numbers that this column can hold.",
                "units.csv, row 3, column built: The cell is empty. Write yes or no.",
                "units.csv, row 4, column fixed_cost: '-2e15' is too large for a solver. Choose units that keep numbers below 1e15.",
                "units.csv, row 4, column unit: 'MILL' is a duplicate of row 2. Keep one of the two.",
            ],
            Mistakes(() => Open().Read<UnitRow>("units")));
    }

    [Fact]
    public void A_misspelt_optional_column_or_table_gets_a_warning()
    {
        Write("units", "name,exponnet,size bbl/d\nMill,0.6,1\n");
        Write("stroes", "name\nSilo\n");
        var tables = Open();

        tables.Read<Defaults>("units");
        tables.ReadOptional<Defaults>("stores");

        Assert.Equal(
            [
                "stroes.csv: This file is not read. If it is the stores table, name it stores.csv.",
                "units.csv, row 1, column size bbl/d: This column is not read. If it is size, rename it.",
                "units.csv, row 1, column exponnet: This column is not read. If it is exponent, rename it.",
            ],
            Lines(tables.Warnings));
    }

    [Fact]
    public void A_heading_belongs_to_the_parameter_that_it_fits_best()
    {
        Write("units", "unit,cost per tonne,Power (kW),Maximum size t/h\nMill,4,5,6\n");

        Assert.Equal(new Rivals("Mill", null, 4, 5, 6), Assert.Single(Open().Read<Rivals>("units")));
    }

    [Fact]
    public void A_family_of_columns_fills_a_dictionary_and_keeps_its_units()
    {
        Write("units", "unit,Impact: CO2 (t/h),impact:water,cost in €/yr\n,,[m3],\nMill,0.5,,1\nKiln,2,3,1\n");
        var tables = Open();

        var rows = tables.Read<WithImpacts>("units");

        Assert.Equal(
            [[new("CO2", 0.5)], [new("CO2", 2), new KeyValuePair<string, double>("water", 3)]], rows.Select(row => row.Impacts.ToArray()));
        Assert.Equal(["t/h", "m3", "€/yr", null], new[] { "impact:CO2", "impact:water", "Cost", "unit" }.Select(
            column => tables.UnitOf("units", column)));
    }

    [Fact]
    public void Classes_with_properties_and_structs_are_read_too()
    {
        Write("units", "name,size\nMill,2\n");
        var tables = Open();

        var row = Assert.Single(tables.Read<WithProperties>("units"));
        var value = Assert.Single(tables.Read<Small>("units"));

        Assert.Equal(("Mill", 2, 1), (row.Name, row.Size, row.Exponent));
        Assert.Equal(2, tables.At(value, null, "").Row);
        Write("units", "name\nMill\n");
        Assert.Contains("column size: The column is missing", Assert.Single(Mistakes(() => Open().Read<WithProperties>("units"))));
    }

    [Fact]
    public void A_type_that_no_cell_can_hold_is_the_programmer_s_mistake() =>
        Assert.Contains("Dated.When cannot be read", Assert.Throws<NotSupportedException>(() => Open().Read<Dated>("components")).Message);

    public sealed record UnitRow([Key] string Unit, double FixedCost, int Trains, bool Built, Side Side, decimal? CO2Price, string? Group);

    public sealed record Defaults(string Unit, double Size = 5, double Exponent = 1, Side? Side = Side.SellOff, bool Built = true);

    public sealed record Rivals(string Unit, double? Cost, double CostPerTonne, double PowerKw, double MaxSize);

    public sealed record WithImpacts(string Unit, double Cost, [ColumnFamily("impact:")] IReadOnlyDictionary<string, double> Impacts);

    public sealed record Dated(string Name, DateTime When);

    public readonly record struct Small(string Name, double Size);

    public sealed class WithProperties
    {
        public string Name { get; set; } = "";

        public double Size { get; set; }

        public double Exponent { get; init; } = 1;
    }
}
