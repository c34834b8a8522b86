using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>Finds designs near the points that SCIP passes, keeps the best, and rations the time that this takes.</summary>
internal sealed class DesignFinder(Enclosure enclosure, double gap, SolveClock clock)
{
    private const double FinePrecision = 1e-12;

    // The LPs of the local search: so many at the start, and then so many for each point that SCIP offers.
    private const int FirstAllowance = 10;
    private const double AllowancePerPoint = 0.25;

    // How long the last improvement may go on after the time limit.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    private readonly Dictionary<long, int> visits = [];
    private double allowance = FirstAllowance;

    /// <summary>In the enclosure's units.</summary>
    public Candidate? Best { get; set; }

    private double RoughPrecision => Math.Min(gap / 100, 1e-6);

    /// <summary>Whether it would look at a point of the relaxation now. Each question earns it a little more time.</summary>
    public bool WantsPoint() => (allowance += Best is null ? 4 * AllowancePerPoint : AllowancePerPoint) > 0;

    /// <summary>Tries a design at its first visit, its second, its fourth and so on, since another start may end elsewhere.</summary>
    public void TryNear(double[] relaxed)
    {
        foreach (var (start, key) in RoundingsOf(relaxed))
        {
            if (int.IsPow2(visits[key] = visits.GetValueOrDefault(key) + 1))
                TryFrom(start, RoughPrecision, () => clock.IsSpent, room: 0.125);
        }
    }

    public void TryStart(double[] start) =>
        TryFrom(Rounding.Of(enclosure.Stated.Linear, start, isGenerous: false), RoughPrecision, () => clock.IsSpent, room: 0.125);

    /// <summary>Checks a point that SCIP calls feasible. It takes no time limit: a point found at the limit needs it most.</summary>
    public void Check(double[] claimed)
    {
        foreach (var (start, _) in RoundingsOf(claimed))
            TryFrom(start, RoughPrecision, () => false, room: 1e-4);
    }

    /// <summary>Takes the best design the last digits of the way, which no proof needs.</summary>
    public void Finish()
    {
        var end = clock.Watch.Elapsed + Grace;
        if (Best is not null)
            TryFrom(Best.Values, FinePrecision, () => clock.IsCancelled || (clock.IsSpent && clock.Watch.Elapsed > end), room: 1e-3);
    }

    private IEnumerable<(double[] Start, long Key)> RoundingsOf(double[] relaxed)
    {
        var program = enclosure.Stated.Linear;
        double[][] starts = [Rounding.Of(program, relaxed, isGenerous: false), Rounding.Of(program, relaxed, isGenerous: true)];
        return starts.Select(start => (Start: start, Key: Rounding.KeyOf(program, start))).DistinctBy(item => item.Key);
    }

    private void TryFrom(double[] start, double precision, Func<bool> mustStop, double room)
    {
        using var search = new LocalSearch(enclosure.Stated, enclosure.Enclosed, start);
        var found = search.Improve(precision, mustStop, room);
        if (found is not null && !(found.Cost >= Best?.Cost))
            Best = found;
        allowance -= search.Work + 2;
    }
}
