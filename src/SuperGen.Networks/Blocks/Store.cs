using SuperGen.Reports;

namespace SuperGen.Networks;

/// <summary>
/// A tank, silo or battery that carries a material from one period to the next, and from the last to the first. Its size is the
/// greatest amount that it can hold.
/// </summary>
[Equipment]
public sealed partial class Store : SizedBlock, IReportable
{
    /// <summary>Makes a store for a material.</summary>
    public Store(Sizing sizing, Material material)
        : base(sizing)
    {
        Material = material;
        Size.Measure ??= Measures.AmountOf(material.Measure);
        Level = Timeline.Each(_ => new Var(max: sizing.Most));
        Intake = Timeline.Each(period => new Flow(material[period], -FastestIn(period), FastestIn(period)));

        double FastestIn(int period) => sizing.Most / Timeline[period].Duration;
    }

    /// <summary>What it holds.</summary>
    public Material Material { get; }

    /// <summary>The fraction of the level that is lost from each period to the next, however long they are.</summary>
    public double Loss { get; init => field = Require.Fraction(value, "A store's loss"); }

    /// <summary>The amount that it holds at the end of each period.</summary>
    [Variable] public Series<Var> Level { get; }

    /// <summary>The rate at which it fills in each period; negative while it empties.</summary>
    [Inlet] public Series<Flow> Intake { get; }

    private Timeline Timeline => Material.Timeline;

    [Constraint]
    private IEnumerable<Constraint> CarryOver()
    {
        for (var period = 0; period < Timeline.Count; period++)
            yield return Level[period] == (1 - Loss) * Level[Timeline.Before(period)] + Timeline[period].Duration * Intake[period];
    }

    [Constraint]
    private IEnumerable<Constraint> LevelWithinSize()
    {
        for (var period = 0; period < Timeline.Count; period++)
            yield return Level[period] <= Size;
    }

    void IReportable.Describe(ReportFacts facts)
    {
        facts.Size(design => SizeIn(design, Level), Size.Measure);
        facts.Level(Level.Values);
    }
}
