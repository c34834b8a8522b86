// The network of Kondili, Pantelides and Sargent, Comput. Chem. Eng. 17 (1993) 211, as data for BatchSchedule.
//
// The prices and capacities are from notebook 04.05 of jckantor/ND-Pyomo-Cookbook (code: MIT), and so is the optimum
// of 4870.33 for 16 hours. It is not the paper's figure.
namespace Samples;

public static class Kondili
{
    static readonly Vessel[] Heater = [new("Heater", 100)];
    static readonly Vessel[] Reactors = [new("Reactor1", 80), new("Reactor2", 80)];
    static readonly Vessel[] Still = [new("Still", 200)];

    public static Material[] Materials { get; } =
    [
        new("FeedA", Capacity: 500, Initial: 500),
        new("FeedB", Capacity: 500, Initial: 500),
        new("FeedC", Capacity: 500, Initial: 500),
        new("HotA", Capacity: 100, Price: -100),
        new("IntAB", Capacity: 200, Price: -100),
        new("IntBC", Capacity: 150, Price: -100),
        new("ImpureE", Capacity: 100, Price: -100),
        new("Product1", Capacity: 500, Price: 10),
        new("Product2", Capacity: 500, Price: 10),
    ];

    public static Recipe[] Recipes { get; } =
    [
        new("Heating", Heater, Uses: [(1, "FeedA")], Makes: [(1, "HotA", 1)]),
        new("Reaction1", Reactors, Uses: [(0.5, "FeedB"), (0.5, "FeedC")], Makes: [(1, "IntBC", 2)]),
        new("Reaction2", Reactors, Uses: [(0.4, "HotA"), (0.6, "IntBC")], Makes: [(0.4, "Product1", 2), (0.6, "IntAB", 2)]),
        new("Reaction3", Reactors, Uses: [(0.2, "FeedC"), (0.8, "IntAB")], Makes: [(1, "ImpureE", 1)]),
        new("Separation", Still, Uses: [(1, "ImpureE")], Makes: [(0.9, "Product2", 1), (0.1, "IntAB", 2)]),
    ];

    public static BatchSchedule Schedule(int hours) => new(Materials, Recipes, hours);
}
