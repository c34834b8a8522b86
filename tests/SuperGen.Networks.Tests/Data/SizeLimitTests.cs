namespace SuperGen.Networks.Tests;

/// <summary>Networks with an empty max_size, worked by hand.</summary>
public class SizeLimitTests
{
    private const string Units = "unit,fixed_cost,size_cost | mill,100,5";
    private const string Recipes = "unit,material,rate | mill,grain,-1 | mill,flour,0.5";

    [Fact]
    public void The_markets_limit_a_unit_tightly_and_silently()
    {
        using var csv = new Csv(Units, Recipes, "material,side,price,max | grain,buy,1, | flour,sell,90,3");
        var network = csv.Read();
        Assert.InRange(network.Units["mill"].Sizing.MaxSize, 6, 6.1);
        Near.Equal(100 + 30 + 6 - 270, network.Solve().Objective);
        Assert.Empty(csv.Warnings);
    }

    [Fact]
    public void A_short_harvest_needs_a_unit_far_above_the_demand_and_a_store_for_nearly_all_of_it()
    {
        using var csv = new Csv(
            Units,
            Recipes,
            "material,side,price,min,max,period | grain,buy,1,,,harvest | flour,sell,0,1,1,",
            "period,duration | harvest,1 | rest,99",
            "store,material,fixed_cost,size_cost | silo,flour,7,2");
        Near.Equal(100 + 5 * 200 + 200 + 7 + 2 * 99, csv.Read().Solve().Objective);
        Assert.Empty(csv.Warnings);
    }

    [Fact]
    public void Where_only_cost_limits_a_size_the_limit_is_stated_and_later_designs_still_rank()
    {
        using var csv = new Csv(
            $"{Units} | mortar,1,5",
            $"{Recipes} | mortar,grain,-1 | mortar,flour,0.05",
            "material,side,price,min | grain,buy,1, | flour,sell,0,3");
        Near.Equal([100 + 6 * 6, 1 + 6 * 60], csv.Read().Build().Rank().Select(design => design.Objective));
        Assert.StartsWith("units.csv, row 2, column max_size: Only its cost limits the size of 'mill'.", csv.Warnings.First());
    }

    [Fact]
    public void A_unit_that_always_pays_is_named_by_its_row()
    {
        using var csv = new Csv(Units, Recipes, "material,side,price | grain,buy,1 | flour,sell,90");
        Assert.StartsWith("units.csv, row 2, column max_size: No limit was found for the size of 'mill'", Assert.Single(csv.Errors()));
    }

    [Fact]
    public void A_store_that_always_pays_is_named_by_its_row()
    {
        using var csv = new Csv(
            "unit,max_size | mill,5",
            Recipes,
            "material,side,price,period | grain,buy,1,cheap | grain,sell,9,dear | flour,sell,3,",
            "period,duration | cheap,1 | dear,1",
            "store,material,size_cost | silo,grain,2");
        Assert.StartsWith("stores.csv, row 2, column max_size: No limit was found for the size of 'silo'", Assert.Single(csv.Errors()));
    }

    [Fact]
    public void A_demand_that_nothing_can_meet_is_infeasible_and_not_an_error()
    {
        using var csv = new Csv(Units, Recipes, "material,side,price,min | grain,buy,1, | flour,sell,0,3 | gold,sell,1,1");
        Assert.Equal(SolveStatus.Infeasible, csv.Read().Solve().Status);
    }
}
