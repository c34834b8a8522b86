namespace SuperGen.Reports.Studies.Running;

/// <summary>
/// The epsilon-constraint method: it minimizes the first objective under limits on the second, evenly spaced at first and then
/// in the widest gaps that are left. The limits of a round depend only on earlier rounds, so any number of workers finds the same front.
/// </summary>
internal sealed class ParetoTracer<TModel>(
    ParetoProbe<TModel> probe, int workers, Action<int, int> report, CancellationToken cancellationToken)
    where TModel : Model
{
    // Halving never closes a gap. After this many halves with nothing new, one limit at its very top settles it.
    private const int HalvingsOfAGap = 2;

    private readonly List<Step> steps = [];
    private ParetoProbe<TModel>.Finding? ending;
    private double resolution;
    private int probed;
    private int planned;

    public ParetoFront<TModel> Trace(int points)
    {
        planned = points;
        var ends = Probe(2, (end, stop) => end == 0 ? probe.LeastFirst(null, null, stop) : probe.LeastSecond(stop));
        if (ends is [{ } top, { } bottom])
        {
            TraceBetween(bottom, top, points);
        }
        else
        {
            steps.AddRange(ends.OfType<ParetoPoint<TModel>>().Select(point => new Step(point)));
        }

        if (ending is null)
        {
            report(probed, probed);
        }

        return new([.. steps.Select(step => step.Point).Reverse()], ending?.Status ?? SolveStatus.Optimal, ending?.Reason, ending is null && !Gaps().Any());
    }

    private void TraceBetween(ParetoPoint<TModel> bottom, ParetoPoint<TModel> top, int points)
    {
        var range = top.Second - bottom.Second;

        // Solvers accept a row that is off by a millionth of its size, so a finer limit would not cut a point off.
        resolution = Math.Max(range / 20_000, 4e-6 * Math.Max(Math.Abs(top.Second), Math.Abs(bottom.Second)) + 1e-9);
        steps.Add(new(top));
        if (range <= resolution)
        {
            return;
        }

        steps.Insert(0, new(bottom));

        // A generous count of points should not cost thousands of solves on a front of five.
        var intervals = Math.Min(points - 1, 64);
        double[] limits = [.. Enumerable.Range(1, intervals - 1).Select(index => bottom.Second + range * index / intervals)];
        while (limits.Length > 0 && ending is null)
        {
            var found = Probe(limits.Length, (index, stop) => probe.LeastFirst(limits[index], NearestWithin(limits[index]), stop));
            foreach (var (point, limit) in found.Zip(limits))
            {
                Add(point, limit);
            }

            limits = [.. Gaps().OrderByDescending(gap => gap.Width).Take(points - steps.Count).Select(gap => gap.Limit)];
        }
    }

    /// <summary>The best design of the earlier rounds that meets a limit, to start from.</summary>
    private Solution? NearestWithin(double limit) => steps.FindLast(step => step.Point.Second <= limit)?.Point.Solution;

    private void Add(ParetoPoint<TModel>? point, double limit)
    {
        if (point is null)
        {
            return;
        }

        var below = Math.Max(0, steps.FindLastIndex(step => step.Point.Second <= limit));
        var known = steps[below];

        // A solver's tolerance may let in the next point, and its gap a design that the known one beats.
        var toNext = below + 1 < steps.Count ? steps[below + 1].Point.Second - point.Second : double.PositiveInfinity;
        if (point.Second - known.Point.Second <= resolution / 2 || toNext <= resolution / 2 || point.First >= known.Point.First)
        {
            known.Cleared = Math.Max(known.Cleared, limit);
            known.Misses++;
            return;
        }

        // The front is continuous below the next point. A twin of that point would be wasted, so the halving goes on instead.
        if (known.TriesTop && toNext < 1.5 * resolution)
        {
            known.EndsInSlope = true;
            return;
        }

        (known.Misses, known.EndsInSlope) = (0, false);
        var added = new Step(point) { Cleared = limit };
        steps.Insert(below + 1, added);
        foreach (var beaten in steps.FindAll(step => step.Point.Second > point.Second && step.Point.First >= point.First))
        {
            added.Cleared = Math.Max(added.Cleared, beaten.Cleared);
            steps.Remove(beaten);
        }
    }

    private IEnumerable<(double Width, double Limit)> Gaps() =>
        from pair in steps.Zip(steps.Skip(1))
        let top = pair.Second.Point.Second
        let width = top - pair.First.Cleared
        where width > 2 * resolution
        select (width, top - (pair.First.TriesTop ? resolution : width / 2));

    private ParetoPoint<TModel>?[] Probe(int count, Func<int, CancellationToken, ParetoProbe<TModel>.Finding> find)
    {
        var findings = Enumerable.Repeat(ParetoProbe<TModel>.Finding.Cancelled, count).ToArray();
        planned = Math.Max(planned, probed + count);
        Workers.Run(count, workers, (index, stop) => findings[index] = find(index, stop), done => report(probed + done, planned), cancellationToken);
        probed += count;
        ending ??= Array.Find(findings, finding => finding.Point is null);
        return [.. findings.Select(finding => finding.Point)];
    }

    /// <summary>A point. The steps are kept in rising order of the second objective.</summary>
    private sealed class Step(ParetoPoint<TModel> point)
    {
        public ParetoPoint<TModel> Point => point;

        /// <summary>The highest limit that gave this point: the front has no other between the two.</summary>
        public double Cleared { get; set; } = point.Second;

        /// <summary>How often a limit in the gap above has found nothing new.</summary>
        public int Misses { get; set; }

        public bool EndsInSlope { get; set; }

        public bool TriesTop => Misses >= HalvingsOfAGap && !EndsInSlope;
    }
}
