namespace SuperGen.Tests.Units;

/// <summary>A material. The price of a shortage, if it is above 0, lets a product's demand go unmet.</summary>
internal sealed record MaterialSpec(StateKind Kind, double Price, double Min, double Max, double Shortage = 0);

/// <summary>A unit that takes one material, between Min and Max, and makes others in proportion.</summary>
internal sealed record UnitSpec(int From, (int To, double Yield)[] Makes, double Min, double Max, double FixedCost, double UnitCost);

/// <summary>A small plant with made-up numbers.</summary>
internal sealed record PlantSpec(MaterialSpec[] Materials, UnitSpec[] Units)
{
    private const double None = double.PositiveInfinity;

    /// <summary>A plant in ordinary numbers, then made hard in the ways of real data, then restated in other units.</summary>
    public static PlantSpec Random(int seed)
    {
        var random = new Random(seed);
        var plant = Ordinary(random);
        if (random.Next(3) == 0)
            plant = plant.WithDemandsApart(random);
        if (random.Next(3) == 0)
            plant = plant.WithByproducts(random);
        if (random.Next(4) == 0)
            plant = plant.WithPoorRoute(random);
        plant = plant.Restated(random);
        if (random.Next(2) == 0)
            plant = plant.WithPlaceholders(random);
        return random.Next(3) == 0 ? plant.WithPenalties(random) : plant;
    }

    public PlantSpec WithMoreDemand() =>
        this with { Materials = Array.ConvertAll(Materials, it => it with { Min = 5 * it.Min, Max = Math.Max(it.Max, 5 * it.Min), Shortage = 0 }) };

    public override string ToString() => string.Join('\n', [.. Materials.Select(material => $"{material}"), .. Units.Select(unit => $"{unit} {string.Join(' ', unit.Makes)}")]);

    /// <summary>Two feeds, an intermediate, two products and a trace.</summary>
    private static PlantSpec Ordinary(Random random)
    {
        MaterialSpec[] materials =
        [
            Feed(), Feed(), new(StateKind.Intermediate, 0, 0, 0), Product(), Product(),
            new(StateKind.Product, -Sometimes(5), 0, random.Next(2) == 0 ? Between(3, 15) : None),
        ];
        List<UnitSpec> units = [Unit(random.Next(2), 3), Unit(random.Next(2), 4), Unit(random.Next(2), 2), Unit(2, 3 + random.Next(2))];
        for (var extra = random.Next(3); extra > 0; extra--)
            units.Add(random.Next(3) is var from && from == 2 ? Unit(2, 3 + random.Next(2)) : Unit(from, 2 + random.Next(3)));
        return new(materials, [.. units]);

        double Between(double least, double most) => least + (most - least) * random.NextDouble();

        double Sometimes(double most) => random.Next(3) == 0 ? 0 : Between(most / 5, most);

        MaterialSpec Feed() => new(StateKind.Feed, Sometimes(4), 0, random.Next(3) == 0 ? Between(40, 150) : None);

        MaterialSpec Product() => random.Next(4) > 0
            ? new(StateKind.Product, 0, Between(5, 40), None)
            : new(StateKind.Product, Between(5, 30), 0, random.Next(4) > 0 ? Between(20, 60) : None);

        UnitSpec Unit(int from, int to)
        {
            (int, double)[] trace = random.Next(3) == 0 ? [(5, Between(0.05, 0.3))] : [];
            return new(from, [(to, Between(0.5, 1)), .. trace], Sometimes(20), Between(30, 120), Between(20, 300), Sometimes(6));
        }
    }

    private static double PowerOfTen(Random random, int least, int most) => Math.Pow(10, random.Next(least, most + 1));

    /// <summary>One product is wanted in far smaller amounts than the other, which no change of units undoes.</summary>
    private PlantSpec WithDemandsApart(Random random)
    {
        var (share, isDear) = (PowerOfTen(random, -9, -3), random.Next(2) == 0);
        var small = Materials[4] with { Min = share * Materials[4].Min, Max = share * Materials[4].Max, Price = Materials[4].Price / share };
        return new([.. Materials[..4], small, Materials[5]], Array.ConvertAll(Units, unit => unit.Makes[0].To != 4 ? unit
            : isDear ? unit with { Min = share * unit.Min, UnitCost = unit.UnitCost / share }
            : unit with { Min = 0 }));
    }

    /// <summary>Some units also make another material, perhaps only a trace of it, which can close a recycle. One demand is exact.</summary>
    private PlantSpec WithByproducts(Random random)
    {
        var exact = 3 + random.Next(2);
        return new(
            [.. Materials.Select((material, index) => index == exact && material.Min > 0 ? material with { Max = material.Min } : material)],
            Array.ConvertAll(Units, unit => random.Next(5) is var to && to != unit.From && unit.Makes.All(made => made.To != to)
                ? unit with { Makes = [.. unit.Makes, (to, 0.3 * random.NextDouble() * (random.Next(2) == 0 ? 1 : PowerOfTen(random, -9, -1)))] }
                : unit));
    }

    /// <summary>One unit takes far more than the others for the same output, as from a poor ore that costs little.</summary>
    private PlantSpec WithPoorRoute(Random random)
    {
        var (poor, grade) = (Units[random.Next(3)], PowerOfTen(random, -8, -2));
        var changed = poor with
        {
            Makes = Array.ConvertAll(poor.Makes, made => (made.To, grade * made.Yield)),
            Max = poor.Max / grade,
            UnitCost = grade * poor.UnitCost,
        };
        return new(
            [.. Materials.Select((material, index) => index == poor.From ? material with { Price = grade * material.Price } : material)],
            Array.ConvertAll(Units, unit => ReferenceEquals(unit, poor) ? changed : unit));
    }

    private PlantSpec Restated(Random random)
    {
        var (common, money) = (PowerOfTen(random, -9, 9), random.Next(2) == 0 ? 1 : PowerOfTen(random, -6, 3));
        var isMixed = random.Next(4) > 0;
        var sizes = Array.ConvertAll(Materials, _ => isMixed ? PowerOfTen(random, -9, 9) : common);
        var restated = new PlantSpec(
            [.. Materials.Zip(sizes, (it, size) => it with { Price = it.Price * money / size, Min = it.Min * size, Max = it.Max * size })],
            Array.ConvertAll(Units, unit => new UnitSpec(
                unit.From,
                Array.ConvertAll(unit.Makes, made => (made.To, made.Yield * sizes[made.To] / sizes[unit.From])),
                unit.Min * sizes[unit.From],
                unit.Max * sizes[unit.From],
                unit.FixedCost * money,
                unit.UnitCost * money / sizes[unit.From])));

        // The language refuses a number of 1e15 or more.
        var fits = restated.Units.All(unit => unit.Makes.All(made => Math.Max(made.Yield, made.Yield * unit.Max) < 1e14))
            && restated.Units.All(unit => Math.Max(unit.UnitCost, unit.Max) < 1e14)
            && restated.Materials.All(material => Math.Abs(material.Price) < 1e14);
        return fits ? restated : Restated(random);
    }

    /// <summary>A bound of 1e15 counts as none, so what a unit can make stays below that.</summary>
    private PlantSpec WithPlaceholders(Random random)
    {
        var placeholder = PowerOfTen(random, 6, 14);
        return this with
        {
            Units = Array.ConvertAll(Units, unit => random.Next(4) == 0 ? unit
                : unit with { Max = Math.Max(unit.Max, Math.Min(placeholder, 1e14 / unit.Makes.Max(made => made.Yield))) }),
        };
    }

    private PlantSpec WithPenalties(Random random) =>
        this with { Materials = Array.ConvertAll(Materials, it => it.Min > 0 ? it with { Shortage = PowerOfTen(random, 6, 12) } : it) };
}
