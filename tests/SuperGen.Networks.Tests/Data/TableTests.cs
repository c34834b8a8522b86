namespace SuperGen.Networks.Tests;

public class TableTests
{
    private const string Units = "unit,fixed_cost,size_cost,max_size | mill,100,5,10";
    private const string Recipes = "unit,material,rate | mill,grain,-1 | mill,flour,0.5";
    private const string Markets = "material,side,price,min,max | grain,buy,1,, | flour,sell,0,3,3";
    private const string Periods = "period,duration | day,8 | night,16";

    [Fact]
    public void Names_match_whatever_their_case_and_spacing()
    {
        using var csv = new Csv(
            "Unit,Fixed cost (EUR/yr),Max size | Big Mill,100,10", "unit,material,rate | bigmill,Grain,-1 | BIG MILL,flour,0.5", Markets);
        var network = csv.Read();
        Near.Equal(106, network.Solve().Objective);
        Assert.Equal("EUR/yr", network.Currency);
        Assert.Equal(["Big Mill"], network.Units.Keys);
        Assert.Empty(csv.Warnings);
    }

    [Fact]
    public void Rows_for_single_periods_are_one_market_that_is_closed_in_the_others()
    {
        const string markets =
            "material,side,price,min,max,period,impact:CO2 | grain,buy,1,,2,day,1 | grain,buy,2,,1,day,2 | grain,buy,4,,,,"
            + " | flour,sell,0,3,3,, | grain,buy,3,,1,night,5";
        using var csv = new Csv(Units, Recipes, markets, Periods);
        var network = csv.Read();
        var best = network.Solve();

        Assert.Equal(["buy grain", "buy grain #2", "buy grain #3", "sell flour"], network.Markets.Select(market => market.Name));
        Near.Equal(130 + 8 * (2 * 1 + 1 * 2 + 3 * 4) + 16 * (1 * 3 + 5 * 4), best.Objective);
        var result = Assert.Single(best.Structure.Results);
        Assert.Equal("CO2", result.Path);
        Near.Equal(8 * (2 * 1 + 1 * 2) + 16 * 5, best[result.Value]);
    }

    [Fact]
    public void Segments_lie_below_a_concave_cost_and_approach_it()
    {
        using var csv = new Csv("unit,size_cost,exponent,max_size | mill,50,0.6,10", Recipes, Markets);
        var exact = 6 + 50 * Math.Pow(6, 0.6);
        Near.Equal(6 + 0.6 * 50 * Math.Pow(10, 0.6), csv.Read(segments: 1).Solve().Objective);
        Assert.InRange(csv.Read(segments: 20).Solve().Objective, 0.999 * exact, exact);
    }

    [Theory]
    [InlineData("unit,max_size | mill,-1", "units.csv, row 2, column max_size: The number is -1, but it cannot be below 0.")]
    [InlineData("unit,min_size,max_size | mill,5,4", "units.csv, row 2, column min_size: The min_size, 5, is above the max_size, 4.")]
    [InlineData("unit,exponent | mill,0", "units.csv, row 2, column exponent: The exponent is 0, but it must be above 0. Empty means 1.")]
    [InlineData("unit,min_load | mill,40",
        "units.csv, row 2, column min_load: The number is 40, but it is a fraction of the size, from 0 to 1. For 40%, write 0.4.")]
    [InlineData(
        "unit | mill | oven", "units.csv, row 3, column unit: 'oven' has no row in the recipes. Say there what it uses and makes.")]
    public void A_bad_unit_is_named(string units, string message)
    {
        using var csv = new Csv(units, Recipes, Markets);
        Assert.Equal([message], csv.Errors());
    }

    [Fact]
    public void The_mistakes_of_all_tables_come_together()
    {
        using var csv = new Csv(
            Units,
            $"{Recipes} | mil,flour,1",
            "material,side,min,max,period | grain,buy,,,nigt | flour,sell,4,3,",
            "period,duration | day,0 | night,16",
            "store,material,loss | silo,flower,2");
        Assert.Equal(
            [
                "markets.csv, row 2, column period: There is no period 'nigt'. Did you mean 'night'?",
                "markets.csv, row 3, column min: The min, 4, is above the max, 3.",
                "periods.csv, row 2, column duration: The duration is 0, but it must be above 0.",
                "recipes.csv, row 4, column unit: The units table has no 'mil'. Did you mean 'mill'?",
                "stores.csv, row 2, column loss: The number is 2, but it is a fraction of the level, from 0 to 1. For 40%, write 0.4.",
                "stores.csv, row 2, column material: No recipe or market has 'flower'. Did you mean 'flour'?",
            ],
            csv.Errors().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_misspelt_material_is_an_error_at_both_of_its_rows()
    {
        using var csv = new Csv(Units, Recipes.Replace("grain", "grian"), Markets);
        Assert.Collection(
            csv.Errors().Order(StringComparer.Ordinal),
            error => Assert.StartsWith(
                "markets.csv, row 2, column material: Nothing takes 'grain', so none can be traded. Did you mean 'grian'?", error),
            error => Assert.StartsWith(
                "recipes.csv, row 2, column material: Nothing makes 'grian', so 'mill' cannot run. Did you mean 'grain'?", error));
    }

    [Fact]
    public void Any_other_dead_end_is_one_warning_however_many_periods_there_are()
    {
        using var csv =
            new Csv($"{Units} | sieve,1,1,10", $"{Recipes} | sieve,grain,-1 | sieve,flour,0.9 | sieve,bran,0.1", Markets, Periods);
        var best = csv.Read().Solve();

        Near.Equal(130 + 24 * 6, best.Objective);
        Assert.Empty(best.Warnings);
        Assert.StartsWith(
            "recipes.csv, row 6, column material: Nothing takes 'bran', so 'sieve' cannot run.", Assert.Single(csv.Warnings));
    }

    [Fact]
    public void Names_that_are_probably_slips_are_warned_of()
    {
        using var csv = new Csv(
            "unit,max_size,group | mill,10,grinder | mortar,1,grindr",
            $"{Recipes} | mortar,grain,-1 | mortar,flour,0.1",
            Markets,
            materials: "material,measure,kind | gran,t/h,utility");
        csv.Read();
        Assert.Contains("materials.csv, row 2, column material: No recipe or market has 'gran'. Did you mean 'grain'?", csv.Warnings);
        Assert.Contains("units.csv, row 3, column group: No other unit is in 'grindr'. Did you mean 'grinder'?", csv.Warnings);
    }
}
