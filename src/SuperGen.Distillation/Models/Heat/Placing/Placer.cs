namespace SuperGen.Distillation.Models;

/// <summary>
/// Finds the cheapest temperatures for one sequence, by branch and bound from the coldest condenser up. Lowering a column
/// never costs more while its matches hold. So each condenser stands at its floor, on a cold utility, or on a reboiler.
/// </summary>
internal sealed class Placer(Piece[] pieces, Tariff tariff, Budget budget)
{
    private const double Slack = TemperatureRange.Slack;

    // NaN for a piece that is not placed yet.
    private readonly double[] condensers = [.. pieces.Select(_ => double.NaN)];
    private readonly double lowest = pieces.Min(piece => piece.Floor);
    private double cutoff;
    private Placement? best;

    public double LowerBound => BoundAt(lowest, new double[PeakCount]);

    private int PeakCount => tariff.Hot.Length + tariff.Cold.Length;

    /// <returns>Null if no placement costs less than the cutoff. Where the budget ran out, the answer proves nothing.</returns>
    public Placement? Cheapest(double below)
    {
        cutoff = below;
        Place(new(lowest, double.NegativeInfinity, double.NegativeInfinity), first: 0, pieces.Length, new double[PeakCount]);
        return best;
    }

    /// <summary>Tries each piece from the first on at this level, and then goes up to the next level.</summary>
    private void Place(Level level, int first, int left, ReadOnlySpan<double> peaks)
    {
        if (!budget.TakeStep() || BoundAt(level.Temperature, peaks) >= cutoff)
            return;
        if (left == 0)
        {
            cutoff = pieces.Select((piece, index) => piece.CapitalAt(condensers[index])).Sum() + tariff.CostOf(peaks);
            best = new(pieces, [.. condensers], cutoff);
            return;
        }

        Span<double> raised = stackalloc double[peaks.Length];
        for (var index = first; index < pieces.Length; index++)
        {
            if (!double.IsNaN(condensers[index]) || !level.Suits(pieces[index]))
                continue;
            condensers[index] = level.Temperature;
            Raise(peaks, raised, level.Temperature);
            Place(level, index + 1, left - 1, raised);
            condensers[index] = double.NaN;
        }

        var next = NextAbove(level.Temperature);
        if (double.IsFinite(next))
            Place(new(next, level.Temperature, RoomBetween(level.Temperature, next, peaks)), 0, left, peaks);
    }

    private void Raise(ReadOnlySpan<double> peaks, Span<double> raised, double level)
    {
        for (var step = 0; step < tariff.Hot.Length; step++)
            raised[step] = Math.Max(peaks[step], LoadAbove(Math.Max(level, tariff.Hot[step].Level)));
        for (var step = tariff.Hot.Length; step < peaks.Length; step++)
            raised[step] = level < tariff.Cold[step - tariff.Hot.Length].Level - Slack
                ? Math.Max(peaks[step], LoadAbove(level))
                : peaks[step];
    }

    /// <summary>The duty of the placed pieces that reach past a level.</summary>
    private double LoadAbove(double level)
    {
        var load = 0.0;
        for (var index = 0; index < pieces.Length; index++)
            load += condensers[index] + pieces[index].Drop > level + Slack ? pieces[index].Duty : 0;
        return load;
    }

    private double NextAbove(double level)
    {
        var next = double.PositiveInfinity;
        for (var index = 0; index < pieces.Length; index++)
            Consider(double.IsNaN(condensers[index]) ? pieces[index].Floor : condensers[index] + pieces[index].Drop);
        foreach (var surcharge in tariff.Cold)
            Consider(surcharge.Level);
        return next;

        void Consider(double candidate) => next = candidate > level + Slack ? Math.Min(next, candidate) : next;
    }

    /// <summary>The duty that could be added between two neighbouring levels without raising a peak.</summary>
    private double RoomBetween(double lower, double upper, ReadOnlySpan<double> peaks)
    {
        var least = double.PositiveInfinity;
        for (var step = 0; step < tariff.Hot.Length; step++)
            least = tariff.Hot[step].Level < upper ? Math.Min(least, peaks[step]) : least;
        for (var step = 0; step < tariff.Cold.Length; step++)
            least = tariff.Cold[step].Level > lower ? Math.Min(least, peaks[tariff.Hot.Length + step]) : least;
        return least - LoadAbove(lower);
    }

    /// <summary>What any placement costs that puts the remaining pieces at this level or above.</summary>
    private double BoundAt(double level, ReadOnlySpan<double> peaks)
    {
        Span<double> least = stackalloc double[peaks.Length];
        peaks.CopyTo(least);
        var (capital, area) = (0.0, 0.0);
        for (var index = 0; index < pieces.Length; index++)
        {
            var piece = pieces[index];
            var condenser = double.IsNaN(condensers[index]) ? Math.Max(level, piece.Floor) : condensers[index];
            var intake = condenser + piece.Drop;
            if (intake > tariff.Top + Slack)
                return double.PositiveInfinity;
            capital += piece.CapitalAt(condenser);
            area += piece.Duty * Math.Max(0, intake - Math.Max(level, condenser) - 2 * Slack);
            for (var step = 0; step < tariff.Hot.Length && intake > tariff.Hot[step].Level + Slack; step++)
                least[step] = Math.Max(least[step], piece.Duty);
        }

        return capital + tariff.LeastCost(least, area, level);
    }

    /// <summary>A temperature for condensers, the one before it, and the duty that had room between the two.</summary>
    private readonly record struct Level(double Temperature, double Previous, double Room)
    {
        /// <summary>A piece that could be lowered to the previous level for nothing is tried there.</summary>
        public bool Suits(Piece piece) => piece.Floor <= Temperature + Slack && !(piece.Floor <= Previous + Slack && piece.Duty <= Room);
    }
}
