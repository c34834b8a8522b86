using SuperGen;

/// <summary>Adds a contract to the sample, and its designs as they are worked out by hand.</summary>
public partial class Plant(double leastProduct = 0)
{
    public const double Intermediate = 10 / 0.9;
    public const double CheapFeed = Intermediate / 0.82;
    public const double EfficientFeed = Intermediate / 0.95;
    public const double FinishCost = 1000 + 250 * Intermediate;
    public const double CheapDesign = 1500 + (400 + 500) * CheapFeed + FinishCost - 18000;
    public const double EfficientDesign = 2000 + (550 + 500) * EfficientFeed + FinishCost - 18000;

    [Constraint] Constraint Contract => C.Delivery >= leastProduct;
}
