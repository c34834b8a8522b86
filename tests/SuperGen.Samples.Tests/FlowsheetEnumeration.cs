namespace SuperGen.Samples.Tests;

/// <summary>Finds the best design of the <see cref="Flowsheet"/> with no solver: it simulates every route in every choice of units.</summary>
internal static class FlowsheetEnumeration
{
    public static (double Cost, string[] Steps) Best(Flowsheet plant)
    {
        string[][] compressions = [["One stage"], ["First stage", "Second stage"]];
        string[] reactions = ["Thermal reaction", "Catalytic reaction"], vapours = ["Purge", "Burn"], liquids = ["Distil", "Store"];
        var designs =
            from compression in compressions
            from reaction in reactions
            from vapour in vapours
            from liquid in liquids
            let names = (string[])[.. compression, reaction, "Flash", vapour, liquid]
            let route = names.Select(name => plant.Steps.Single(step => step.Name == name)).ToArray()
            let crude = Simulate(plant, route, [0.90, 0, 0.10])
            let refined = Simulate(plant, route, [0.99, 0, 0.01])
            from units in Assignments(route)
            select (Cost: units.Sum(unit => unit.Price) + BestOperation(plant, route, units, crude, refined), names);
        return designs.MinBy(design => design.Cost);
    }

    private static IEnumerable<Unit[]> Assignments(Step[] route) => route is [var first, .. var rest]
        ? Assignments(rest).SelectMany(others => first.Units.Except(others).Select(unit => (Unit[])[unit, .. others]))
        : [[]];

    /// <summary>What flows through each state for one unit of a feed, once the recycle has settled.</summary>
    private static Dictionary<Mixture, double[]> Simulate(Flowsheet plant, Step[] route, double[] feed)
    {
        Dictionary<Mixture, double[]> flows = [];
        for (var pass = 0; pass < 300; pass++)
        {
            flows = new() { [plant.LowPressure] = Add(feed, flows.GetValueOrDefault(plant.Recycle)) };
            foreach (var step in route)
            {
                var given = flows[step.From];
                var reacted = step.Conversion * given[0];
                foreach (var to in step.To)
                    flows[to.State] = Add([to.A * (given[0] - reacted), to.B * (given[1] + reacted), to.Inert * given[2]], flows.GetValueOrDefault(to.State));
            }
        }

        return flows;
    }

    /// <summary>All flows are linear in the amounts of the two feeds, so the best amounts are where two limits cross.</summary>
    private static double BestOperation(Flowsheet plant, Step[] route, Unit[] units, Dictionary<Mixture, double[]> crude, Dictionary<Mixture, double[]> refined)
    {
        (double Crude, double Refined, double Most)[] limits =
        [
            (-1, 0, 0), (0, -1, 0), (1, 0, 40), (0, 1, 80),
            (crude[plant.Product].Sum(), refined[plant.Product].Sum(), 60),
            (Impurity(crude[plant.Product]), Impurity(refined[plant.Product]), 0),
            .. route.Select((step, i) => (crude[step.From].Sum(), refined[step.From].Sum(), units[i].Capacity)),
        ];
        var corners =
            from p in limits
            from q in limits
            let determinant = p.Crude * q.Refined - q.Crude * p.Refined
            where Math.Abs(determinant) > 1e-9
            let x = (p.Most * q.Refined - q.Most * p.Refined) / determinant
            let y = (p.Crude * q.Most - q.Crude * p.Most) / determinant
            where limits.All(limit => limit.Crude * x + limit.Refined * y <= limit.Most + 1e-7)
            select x * (20 + Running(crude)) + y * (28 + Running(refined));
        return corners.Min();

        static double Impurity(double[] product) => 0.97 * product.Sum() - product[1];

        double Running(Dictionary<Mixture, double[]> flows) =>
            route.Sum(step => step.RunningCost * flows[step.From].Sum()) - 4 * flows[plant.Fuel].Sum() - 75 * flows[plant.Product].Sum();
    }

    private static double[] Add(double[] flow, double[]? more) => more is null ? flow : [.. flow.Zip(more, (a, b) => a + b)];
}
