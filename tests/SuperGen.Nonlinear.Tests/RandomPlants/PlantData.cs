namespace SuperGen.Nonlinear.Tests.RandomPlants;

public enum Shape
{
    Linear,
    Root,
    SixTenths,
    Square,
    Cubic,
    Log,
    Reciprocal,
    Exp,
    TimesHeat,
    OverHeat,
    HeatOver,
}

/// <summary>A weight times a function of a unit's size and of the plant's heat.</summary>
public record Term(Shape Shape, double Weight)
{
    public bool NeedsSize => Shape is Shape.Log or Shape.Reciprocal or Shape.HeatOver;

    public double At(double size, double heat) => Weight * Shape switch
    {
        Shape.Linear => size,
        Shape.Root => Math.Sqrt(size),
        Shape.SixTenths => Math.Pow(size, 0.6),
        Shape.Square => size * size / 3,
        Shape.Cubic => Math.Pow(size - 2, 3) / 3,
        Shape.Log => Math.Log(size),
        Shape.Reciprocal => 1 / size,
        Shape.Exp => Math.Exp(size / 2),
        Shape.TimesHeat => size * heat / 2,
        Shape.OverHeat => size / heat,
        _ => heat / size,
    };
}

/// <summary>A unit that may be built. Its booster, a block inside it, adds to its output at a cost.</summary>
public record UnitData(double Least, double Most, double FixedCost, Term Output, Term[] Costs, Term Boost, Term BoostCost);

/// <summary>A small nonconvex plant: at most two of three units meet a demand, at a heat that avoids a band or pays for it.</summary>
public record PlantData(UnitData[] Units, double Demand, double HeatPrice, double LowHeat, double HighHeat)
{
    public const double LeastHeat = 0.5;
    public const double MostHeat = 4;

    public static PlantData Of(int seed)
    {
        var random = new Random(seed);
        return new([Unit(), Unit(), Unit()], Between(0.5, 9), Between(-1, 2), Between(0.6, 2), Between(2, 3.8));

        double Between(double least, double most) => Math.Round(least + (most - least) * random.NextDouble(), 2);

        Term Term(double least, double most) => new(random.GetItems(Enum.GetValues<Shape>(), 1)[0], Between(least, most));

        UnitData Unit()
        {
            Term[] terms = [Term(0.3, 2), Term(0.2, 3), Term(-1, 1), Term(0.1, 1), Term(0.2, 2)];
            var least = terms.Any(term => term.NeedsSize) || random.Next(2) == 0 ? Between(0.2, 1.5) : 0;
            return new(least, Between(2, 6), Between(0.1, 4), terms[0], terms[1..3], terms[3], terms[4]);
        }
    }

    /// <summary>The cost of a design, or infinity where it misses the demand or the band by more than a tolerance.</summary>
    /// <param name="states">For each unit: 0 for off, 1 for on, and 2 for on with its booster.</param>
    /// <param name="sizes">The size of each unit.</param>
    /// <param name="heat">The heat.</param>
    /// <param name="tolerance">How far a limit may be missed.</param>
    public double CostOf(int[] states, double[] sizes, double heat, double tolerance = 0)
    {
        var (output, cost) = (0.0, HeatPrice * heat);
        for (var i = 0; i < Units.Length; i++)
        {
            var (unit, size) = (Units[i], sizes[i]);
            if (states[i] > 0)
                (output, cost) = (output + unit.Output.At(size, heat),
                    cost + unit.FixedCost + unit.Costs[0].At(size, heat) + unit.Costs[1].At(size, heat));
            if (states[i] > 1)
                (output, cost) = (output + unit.Boost.At(size, heat), cost + 0.5 + unit.BoostCost.At(size, heat));
        }

        var avoidsBand = heat <= LowHeat + tolerance || heat >= HighHeat - tolerance;
        return avoidsBand && output >= Demand - tolerance ? cost : double.PositiveInfinity;
    }

    /// <summary>For each set of units, the least cost on a grid that closes in on its best point. Every point is a real design.</summary>
    public Dictionary<string, double> Enumerate()
    {
        var costs = new Dictionary<string, double>();
        foreach (var states in Enumerable.Range(0, 27).Select(code => new[] { code % 3, code / 3 % 3, code / 9 })
            .Where(states => states.Contains(0)))
        {
            var key = KeyOf(states);
            var cost = Math.Min(GridSearch(states, LeastHeat, LowHeat), GridSearch(states, HighHeat, MostHeat));
            costs[key] = Math.Min(cost, costs.GetValueOrDefault(key, double.PositiveInfinity));
        }

        return costs;
    }

    public static string KeyOf(int[] states) => string.Concat(states.Select(Math.Sign));

    private double GridSearch(int[] states, double leastHeat, double mostHeat)
    {
        (double Least, double Most)[] whole = [.. Units.Select((unit, i) => states[i] > 0 ? (unit.Least, unit.Most) : (0, 0)),
            (leastHeat, mostHeat)];
        var (box, best, bestPoint, point) = (whole, double.PositiveInfinity, new double[4], new double[4]);
        for (var zoom = 0; zoom < 6; zoom++)
        {
            var steps = zoom == 0 ? 14 : 6;
            Visit(0, steps);
            if (double.IsInfinity(best))
                break;
            box = [.. box.Select((side, i) => (
                Math.Max(whole[i].Least, bestPoint[i] - (side.Most - side.Least) / steps),
                Math.Min(whole[i].Most, bestPoint[i] + (side.Most - side.Least) / steps)))];
        }

        return best;

        void Visit(int axis, int steps)
        {
            if (axis == point.Length)
            {
                if (CostOf(states, point, point[3]) is var cost && cost < best)
                    (best, bestPoint) = (cost, [.. point]);
                return;
            }

            for (var step = 0; step <= (box[axis].Least < box[axis].Most ? steps : 0); step++)
            {
                point[axis] = Math.Min(box[axis].Most, box[axis].Least + (box[axis].Most - box[axis].Least) * step / steps);
                Visit(axis + 1, steps);
            }
        }
    }
}
