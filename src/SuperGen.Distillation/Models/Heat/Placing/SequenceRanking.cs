namespace SuperGen.Distillation.Models;

/// <summary>Lists the sequences by what they cost at their best temperatures. Each round searches a little further from the best.</summary>
internal sealed class SequenceRanking
{
    // Those of 13 components.
    private const int MostSequences = 208_012;
    private const double FirstMargin = 0.005;

    private readonly Tariff tariff;
    private readonly Budget budget;
    private List<Candidate> open = [];

    private SequenceRanking(Tariff tariff, Budget budget) => (this.tariff, this.budget) = (tariff, budget);

    /// <returns>Each sequence with a cost that only earlier ones are below. The list may end before all are in it.</returns>
    public static IEnumerable<(Placement Placement, double LeastCost)> Of(
        Separation[] tasks, int components, TemperatureRange range, CancellationToken cancellation)
    {
        var sequences = new AllSequences(tasks.Select(task => Piece.Of(task, range)), components);
        return components < 2 || sequences.Count() > MostSequences
            ? []
            : new SequenceRanking(new(range), new(cancellation)).Rank(sequences);
    }

    private IEnumerable<(Placement, double)> Rank(AllSequences sequences)
    {
        foreach (var sequence in sequences.All())
        {
            if (budget.IsSpent)
                yield break;

            // Large duties first: they decide the peaks.
            Piece[] pieces = [.. sequence.OrderByDescending(piece => piece.Duty)];
            open.Add(new(pieces) { Bound = new Placer(pieces, tariff, budget).LowerBound });
        }

        SortOpen();
        for (var margin = FirstMargin; open.Count > 0; margin *= 2)
        {
            PlaceThoseWithin(margin);
            if (budget.IsSpent)
                break;
            Candidate[] settled = [.. open.TakeWhile(candidate => candidate.Placement is not null)];
            open.RemoveRange(0, settled.Length);
            foreach (var candidate in settled)
                yield return (candidate.Placement!, candidate.Bound);
        }

        if (open.Select(candidate => candidate.Placement).OfType<Placement>().MinBy(placement => placement.Cost) is { } bestSoFar)
            yield return (bestSoFar, open[0].Bound);
    }

    /// <summary>Places each sequence that may be within a margin of the best open one, and raises the bounds of the rest.</summary>
    private void PlaceThoseWithin(double margin)
    {
        var cutoff = double.PositiveInfinity;
        foreach (var candidate in open.TakeWhile(candidate => candidate.Bound < cutoff && !budget.IsSpent))
        {
            candidate.Placement ??= new Placer(candidate.Pieces, tariff, budget).Cheapest(cutoff);
            if (!budget.IsSpent)
                candidate.Bound = candidate.Placement?.Cost ?? cutoff;
            if (candidate.Placement is { Cost: var cost })
                cutoff = Math.Min(cutoff, cost + margin * Math.Abs(cost));
        }

        SortOpen();
    }

    private void SortOpen() =>
        open = [.. open.Where(candidate => double.IsFinite(candidate.Bound))
            .OrderBy(candidate => (candidate.Bound, candidate.Placement is null))];

    private sealed class Candidate(Piece[] pieces)
    {
        public Piece[] Pieces => pieces;

        public double Bound { get; set; }

        public Placement? Placement { get; set; }
    }
}
