using SuperGen.Reports.Plants;

namespace SuperGen.Reports;

/// <summary>
/// What an <see cref="IReportable"/> block says about itself. All of it is optional. With periods, flows and loads are
/// rates, and a total is the sum of duration × rate.
/// </summary>
public sealed class ReportFacts
{
    private readonly ModelFacts model;

    internal ReportFacts(ModelFacts model) => this.model = model;

    internal Quantity? SizeGiven { get; private set; }

    internal Expr? CapitalGiven { get; private set; }

    internal Expr[]? Loads { get; private set; }

    internal Expr[]? Levels { get; private set; }

    internal bool IsMarket { get; private set; }

    /// <summary>The model's periods, in order. If several blocks give them, the first counts.</summary>
    public void Periods(IEnumerable<(string Name, double Duration)> periods)
    {
        ArgumentNullException.ThrowIfNull(periods);
        model.Periods ??= [.. periods];
    }

    /// <summary>These states are one material, which is drawn once. A port's period is that of its state.</summary>
    /// <param name="name">Its name in tables and drawings.</param>
    /// <param name="byPeriod">One state for each period. The first gives the measure, and says whether it is a utility or a waste.</param>
    public void Material(string name, IEnumerable<State> byPeriod)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(byPeriod);
        model.Materials.Add(new(name, [.. byPeriod]));
    }

    /// <summary>How large this unit is built.</summary>
    /// <param name="size">Reads it from a design, as in <c>design => design[Volume]</c>.</param>
    /// <param name="measure">Its unit of measure.</param>
    public void Size(Func<Solution, double> size, string? measure = null) =>
        SizeGiven = new(size ?? throw new ArgumentNullException(nameof(size)), measure);

    /// <summary>The part of this unit's cost that is capital. It takes the place of <c>[Cost(Capital = true)]</c>.</summary>
    public void Capital(Expr cost) => CapitalGiven = cost ?? throw new ArgumentNullException(nameof(cost));

    /// <summary>How hard this unit runs in each period, in the measure of its size.</summary>
    public void Load(IEnumerable<Expr> byPeriod) => Loads = [.. byPeriod ?? throw new ArgumentNullException(nameof(byPeriod))];

    /// <summary>What this store holds at the end of each period, in the measure of its size.</summary>
    public void Level(IEnumerable<Expr> byPeriod) => Levels = [.. byPeriod ?? throw new ArgumentNullException(nameof(byPeriod))];

    /// <summary>This block is a market, and no unit: its outlets are bought, its inlets are sold, and its cost is what is paid.</summary>
    public void Market() => IsMarket = true;
}
