namespace SuperGen.Nonlinear.Tests.RandomPlants;

/// <summary>How many of the model's units make one of the data's.</summary>
public record Measures(double Size, double Heat, double Output, double Money);

[Model, Nonlinear]
public partial class RandomPlant(PlantData data, Measures measures) : Model
{
    [Variable] public Var Heat { get; } = new(PlantData.LeastHeat * measures.Heat, PlantData.MostHeat * measures.Heat);

    [Equipment] public RandomUnit[] Units => field ??= [.. data.Units.Select(unit => new RandomUnit(unit, Heat, measures))];

    [Logic] Proposition AtMostTwo => Logic.AtMost(2, Units);
    [Constraint] Constraint Demand => Units.Sum(unit => unit.Output) >= data.Demand * measures.Output;
    [Disjunction] Constraint Band => Heat <= data.LowHeat * measures.Heat || Log(Heat) >= Math.Log(data.HighHeat * measures.Heat);
    [Cost] Expr Heating => data.HeatPrice * measures.Money / measures.Heat * Heat;

    /// <summary>A term as an engineer would write it in these units, with the conversion in its coefficient.</summary>
    public static Expr Of(Term term, Var size, Var heat, Measures measures) => term.Weight * term.Shape switch
    {
        Shape.Linear => size / measures.Size,
        Shape.Root => Sqrt(size) / Math.Sqrt(measures.Size),
        Shape.SixTenths => Pow(size, 0.6) / Math.Pow(measures.Size, 0.6),
        Shape.Square => size * size / (3 * measures.Size * measures.Size),
        Shape.Cubic => Pow(size / measures.Size - 2, 3) / 3,
        Shape.Log => Log(size) - Math.Log(measures.Size),
        Shape.Reciprocal => measures.Size / size,
        Shape.Exp => Exp(size / (2 * measures.Size)),
        Shape.TimesHeat => size * heat / (2 * measures.Size * measures.Heat),
        Shape.OverHeat => size / heat * (measures.Heat / measures.Size),
        _ => heat / size * (measures.Size / measures.Heat),
    };
}

[Equipment, Nonlinear]
public partial class RandomUnit(UnitData data, Var heat, Measures measures) : Block
{
    [Variable] public Var Size { get; } = new(data.Least * measures.Size, data.Most * measures.Size);
    [Variable] public Var Output { get; } = new(min: double.NegativeInfinity);

    [Equipment] public Booster Booster => field ??= new(data, Size, heat, measures);

    [Constraint] Constraint Makes => Output == measures.Output * RandomPlant.Of(data.Output, Size, heat, measures) + Booster.Extra;
    [Cost] Expr Cost => measures.Money * (data.FixedCost + data.Costs.Sum(term => RandomPlant.Of(term, Size, heat, measures)));
}

[Equipment, Nonlinear]
public partial class Booster(UnitData data, Var size, Var heat, Measures measures) : Block
{
    [Variable] public Var Extra { get; } = new(min: double.NegativeInfinity);

    [Constraint] Constraint Adds => Extra == measures.Output * RandomPlant.Of(data.Boost, size, heat, measures);
    [Cost] Expr Cost => measures.Money * (0.5 + RandomPlant.Of(data.BoostCost, size, heat, measures));
}
