/// <summary>The sample's costs by hand. The best is Cheap with Finish, making 10 of C.</summary>
public partial class Plant
{
    public static double CostThrough(double yield, double fixedCost, double unitCost) =>
        fixedCost + (500 + unitCost) * 10 / 0.9 / yield + 1000 + 250 * 10 / 0.9 - 18000;
}
