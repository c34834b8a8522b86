using SuperGen.Reports;

namespace SuperGen.Networks;

/// <summary>
/// A unit that uses and makes materials in fixed proportions. If it is built it has one size, and in each period a load
/// between 0 and that size.
/// </summary>
[Task]
public sealed partial class RecipeUnit : SizedBlock, IReportable
{
    private readonly Stream[] streams;

    /// <summary>Makes a unit. For each unit of load, a positive rate of the recipe is made and a negative one is used.</summary>
    /// <exception cref="ArgumentException">The recipe is empty, or its materials have different timelines.</exception>
    public RecipeUnit(Sizing sizing, params IEnumerable<(Material Material, double Rate)> recipe)
        : base(sizing)
    {
        var rates = recipe.ToArray();
        Require.That(rates.Length > 0, "A recipe needs at least one material.");
        Timeline = rates[0].Material.Timeline;
        Require.That(rates.All(rate => rate.Material.Timeline.IsSameAs(Timeline)), "The materials of a recipe must have one timeline.");
        Load = Timeline.Each(_ => new Var(max: sizing.Most));
        streams = [.. rates.Where(rate => rate.Rate != 0).Select(rate => new Stream(rate.Material, rate.Rate))];
        Size.Measure ??= rates.FirstOrDefault(rate => Math.Abs(rate.Rate) == 1).Material?.Measure;
    }

    /// <summary>The periods of its materials.</summary>
    public Timeline Timeline { get; }

    /// <summary>What is paid for each unit of load and of time.</summary>
    public double RunningCost { get; init; }

    /// <summary>The least load while it runs, as a fraction of its size. Above 0, it costs a binary in each period.</summary>
    public double MinLoad { get; init => field = Require.Fraction(value, "A minimum load"); }

    /// <summary>Its load in each period.</summary>
    [Variable] public Series<Var> Load { get; }

    /// <summary>The sum of duration × load over all periods.</summary>
    public Expr TotalLoad => Timeline.Total(period => Load[period]);

    [Inlet] private IEnumerable<KeyValuePair<Material, IReadOnlyList<Flow>>> In => PortsWhere(rate => rate < 0);

    [Outlet] private IEnumerable<KeyValuePair<Material, IReadOnlyList<Flow>>> Out => PortsWhere(rate => rate > 0);

    [Cost] private Expr Running => RunningCost * TotalLoad;

    [Constraint]
    private IEnumerable<Constraint> Recipe()
    {
        foreach (var stream in streams)
        {
            for (var period = 0; period < Timeline.Count; period++)
                yield return stream.Flows[period] == Math.Abs(stream.Rate) * Load[period];
        }
    }

    [Constraint]
    private IEnumerable<Constraint> LoadWithinSize()
    {
        for (var period = 0; period < Timeline.Count; period++)
            yield return Load[period] <= Size;
    }

    [Disjunction]
    private IEnumerable<Constraint> StoppedOrAboveMinLoad()
    {
        for (var period = 0; MinLoad > 0 && period < Timeline.Count; period++)
            yield return Load[period] <= 0 || (Load[period] >= MinLoad * Size && Load[period] <= Size);
    }

    // Nothing else bounds a size from above. With this row, whatever limits the loads limits the size too.
    [Constraint]
    private IEnumerable<Constraint> NoLargerThanItsLoads()
    {
        if (double.IsPositiveInfinity(Sizing.Most))
            yield return Size <= Sizing.Least + Load.Values.Sum();
    }

    void IReportable.Describe(ReportFacts facts)
    {
        facts.Size(design => SizeIn(design, Load), Size.Measure);
        facts.Load(Load.Values);
    }

    private IEnumerable<KeyValuePair<Material, IReadOnlyList<Flow>>> PortsWhere(Func<double, bool> hasSign) =>
        streams.Where(stream => hasSign(stream.Rate)).Select(stream => KeyValuePair.Create(stream.Material, stream.Flows.Values));

    private sealed record Stream(Material Material, double Rate)
    {
        public Series<Flow> Flows { get; } = Material.Flows();
    }
}
