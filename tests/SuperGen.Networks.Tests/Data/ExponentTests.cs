namespace SuperGen.Networks.Tests;

public class ExponentTests
{
    private const string Recipes = "unit,material,rate | mill,grain,-1 | mill,flour,1 | mortar,grain,-1 | mortar,flour,1";
    private const string Demand = "material,side,price,min,max | grain,buy,1,, | flour,sell,0,9,9";

    [Fact]
    public void A_concave_cost_puts_all_in_one_unit()
    {
        using var csv = new Csv("unit,size_cost,exponent,max_size | mill,10,0.5,20 | mortar,4,,20", Recipes, Demand);
        Near.Equal(9 + 10 * 3, csv.Read().Solve().Objective);
    }

    [Fact]
    public void A_convex_cost_shares_the_load_where_the_slopes_are_equal()
    {
        using var csv = new Csv("unit,size_cost,exponent | mill,1,2 | mortar,4,", Recipes, Demand);
        Near.Equal(9 + 2 * 2 + 4 * 7, csv.Read().Solve().Objective);
    }

    [Fact]
    public void A_curved_cost_alone_can_limit_a_size()
    {
        using var csv =
            new Csv("unit,size_cost,exponent | mill,10,0.5 | mortar,4,", Recipes, "material,side,min | grain,buy, | flour,sell,9");
        Near.Equal(10 * 3, csv.Read().Solve().Objective);
    }

    [Fact]
    public void A_store_has_an_exponent_too()
    {
        using var csv = new Csv(
            "unit | mill | mortar",
            Recipes,
            "material,side,min,max,period | grain,buy,,,harvest | flour,sell,1,1,",
            "period,duration | harvest,1 | rest,16",
            "store,material,size_cost,exponent | silo,flour,5,0.5");
        Near.Equal(5 * 4, csv.Read().Solve().Objective);
    }

    [Fact]
    public void A_cost_that_overflows_is_named_by_its_row()
    {
        using var csv = new Csv("unit,size_cost,exponent,max_size | mill,1,600,20 | mortar,4,,20", Recipes, Demand);
        Assert.StartsWith(
            "units.csv, row 2, column max_size: At a size of 20, 'mill' would cost more than 1e15", Assert.Single(csv.Errors()));
    }

    [Theory]
    [MemberData(nameof(RandomNetworkTests.Seeds), 4, MemberType = typeof(RandomNetworkTests))]
    public void The_exact_optimum_lies_between_that_of_the_segments_and_the_true_cost_of_their_design(int seed)
    {
        var random = new RandomNetwork(4000 + seed);
        for (var unit = 0; unit < random.Units.Count; unit++)
            random.Units[unit] = random.Units[unit] with { Exponent = 0.6, SizeCost = 3 * random.Units[unit].SizeCost };
        var straight = ProcessNetwork.Read(random.Tables(), segments: 4);
        var (below, exact) = (straight.Solve(), ProcessNetwork.Read(random.Tables()).Solve());

        Assert.Equal(below.Status, exact.Status);
        if (!below.HasDesign)
            return;
        var underestimate = random.Units.Sum(row => Underestimate(below, straight.Units[row.Unit], row.FixedCost, row.SizeCost));
        var slack = 1e-5 * Math.Max(1, Math.Abs(below.Objective));
        Assert.InRange(exact.Objective, below.Objective - slack, below.Objective + underestimate + slack);
    }

    private static double Underestimate(Solution design, RecipeUnit unit, double fixedCost, double sizeCost)
    {
        var charged = design[design.Structure.Blocks.Single(node => node.Block == unit).CapitalCost];
        return design[unit] ? fixedCost + sizeCost * Math.Pow(Math.Max(0, design[unit.Size]), 0.6) - charged : 0;
    }
}
