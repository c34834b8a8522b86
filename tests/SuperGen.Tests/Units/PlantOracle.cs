namespace SuperGen.Tests.Units;

/// <summary>Solves a plant by trying every set of units, in exact numbers.</summary>
/// <param name="spec">The plant.</param>
/// <param name="keeps">Whether the part with this path, and for a bound "least" or "most", counts. By default all do.</param>
internal sealed class PlantOracle(PlantSpec spec, Func<string, string, bool>? keeps = null)
{
    /// <summary>The designs in which every unit is at work, best first. An unbounded one costs minus infinity.</summary>
    public List<(int Units, double Cost)> Designs() =>
    [
        .. from units in Enumerable.Range(0, 1 << spec.Units.Length)
           let result = Solve(units)
           where result.Status == SolveStatus.Unbounded || (result.Status == SolveStatus.Optimal && result.AllAtWork)
           let cost = result.Status == SolveStatus.Unbounded ? double.NegativeInfinity : result.Cost.ToDouble()
           orderby cost
           select (units, cost),
    ];

    public bool IsFeasible() => Enumerable.Range(0, 1 << spec.Units.Length).Any(units => Solve(units).Status != SolveStatus.Infeasible);

    /// <summary>The cost for each unit of a material that is drawn, or infinite if none can be.</summary>
    public double Slope(int units, int material, double drawn) => Solve(units, material, drawn) is { Status: SolveStatus.Optimal } changed
        ? ((changed.Cost - Solve(units).Cost) / drawn).ToDouble()
        : double.PositiveInfinity * drawn;

    private bool Keeps(string path, string side = "") => keeps?.Invoke(path, side) ?? true;

    private (SolveStatus Status, Fraction Cost, bool AllAtWork) Solve(int units, int drawnFrom = -1, double drawn = 0)
    {
        var on = Enumerable.Range(0, spec.Units.Length).Where(unit => (units >> unit & 1) == 1).ToArray();
        var columns = ColumnsOf(on);
        List<(Fraction[] Terms, Fraction Limit)> rows = [];
        foreach (var (index, unit) in on.Index())
            AddRange(columns.Select((_, column) => column == index ? 1.0 : 0), spec.Units[unit].Min, spec.Units[unit].Max, $"Units[{unit}].In", 0);
        foreach (var (index, material) in spec.Materials.Index().Where(material => Keeps($"Materials[{material.Index}]")))
        {
            var (sign, path) = material.Kind == StateKind.Feed ? (-1, $"Materials[{index}].Supply") : (1, $"Materials[{index}].Delivery");
            var traded = columns.Select(column => sign * column.Rates.GetValueOrDefault(index));
            AddRange(traded, material.Min, material.Max, material.Kind == StateKind.Intermediate ? null : path, index == drawnFrom ? sign * drawn : 0);
        }

        Fraction[] costs = [.. columns.Select(column => column.Rates.Aggregate((Fraction)column.Cost, (sum, rate) => sum - (Fraction)rate.Value * spec.Materials[rate.Key].Price))];
        var (status, values) = ExactLp.Solve(rows, keeps is null ? costs : Array.ConvertAll(costs, _ => (Fraction)0));
        var paid = on.Aggregate(drawnFrom < 0 ? 0 : (Fraction)drawn * spec.Materials[drawnFrom].Price, (sum, unit) => sum + spec.Units[unit].FixedCost);
        return (status, values.Zip(costs).Aggregate(paid, (sum, term) => sum + term.First * term.Second), values.Take(on.Length).All(value => value.Sign > 0));

        void AddRange(IEnumerable<double> terms, double min, double max, string? path, double shift)
        {
            rows.Add(([.. terms.Select(term => (Fraction)(-term))], (Fraction)0 - (path is null || Keeps(path, "least") ? min : 0) - shift));
            if (double.IsFinite(max) && (path is null || Keeps(path, "most")))
                rows.Add(([.. terms.Select(term => (Fraction)term)], (Fraction)max + shift));
        }
    }

    /// <summary>The intake of each unit, then each outlet that has lost its yield, then each shortage.</summary>
    private List<(Dictionary<int, double> Rates, double Cost)> ColumnsOf(int[] on)
    {
        var outlets = on.SelectMany(unit => spec.Units[unit].Makes.Select((made, index) =>
            (Unit: unit, made.To, made.Yield, IsTied: Keeps($"Units[{unit}].Yields[{index}]")))).ToArray();
        return
        [
            .. on.Select(unit => (
                outlets.Where(outlet => outlet.Unit == unit && outlet.IsTied).Select(outlet => (outlet.To, outlet.Yield)).Append((spec.Units[unit].From, -1)).ToDictionary(),
                spec.Units[unit].UnitCost)),
            .. outlets.Where(outlet => !outlet.IsTied).Select(outlet => (new Dictionary<int, double> { [outlet.To] = 1 }, 0.0)),
            .. spec.Materials.Index().Where(it => it.Item.Shortage > 0).Select(it => (new Dictionary<int, double> { [it.Index] = 1 }, it.Item.Shortage)),
        ];
    }
}
