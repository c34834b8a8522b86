using SuperGen.Scaling;

namespace SuperGen.Nonlinear;

/// <summary>
/// How far each argument may move in one step. One that swings back and forth gets less room, and one that keeps going gets
/// more, which is what lets LPs settle at an optimum that is not a vertex.
/// </summary>
internal sealed class TrustRegion(FixedCurves problem, CurvedProgram bounded)
{
    private const double Widest = 4;
    private const double Smallest = 1e-10;

    // One step goes at most this share of the way to a pole.
    private const double TowardsPole = 0.9;

    private readonly Argument[] arguments = ArgumentsOf(problem, bounded);

    public bool HasCollapsed => Array.TrueForAll(arguments, argument => argument.Share < Smallest);

    public bool IsWidest => Array.TrueForAll(arguments, argument => argument.Share >= Widest);

    public void Reset(double share)
    {
        foreach (var argument in arguments)
            (argument.Share, argument.Direction) = (share, 0);
    }

    public void Scale(double factor)
    {
        foreach (var argument in arguments)
            argument.Share = Math.Min(Widest, argument.Share * factor);
    }

    /// <summary>Moves the arguments of a point into their ranges, and off their poles.</summary>
    public void Enter(double[] point)
    {
        foreach (var argument in arguments)
        {
            ref var value = ref point[argument.Variable];
            value = argument.Known.Nearest(argument.Range.Nearest(value));
            if (argument.HasPole && Math.Abs(value) < Tolerances.LocalLp)
                value = argument.Known.Nearest(Math.CopySign(Tolerances.PoleMargin, value));
        }
    }

    public void Surround(double[] point)
    {
        foreach (var argument in arguments)
        {
            var value = point[argument.Variable];
            var box = new Interval(value - argument.RoomAt(value), value + argument.RoomAt(value));
            if (argument.HasPole)
                box &= Interval.Between((1 - TowardsPole) * value, Math.CopySign(double.PositiveInfinity, value));
            problem.Lp.SetBounds(argument.Variable, argument.Range.Nearest(box.Lower), argument.Range.Nearest(box.Upper));
        }
    }

    /// <summary>Takes note of a step that was accepted.</summary>
    public void Follow(double[] from, double[] to, bool wentAsPlanned)
    {
        foreach (var argument in arguments)
        {
            var step = to[argument.Variable] - from[argument.Variable];
            var direction = Math.Abs(step) > 0.9 * argument.RoomAt(from[argument.Variable]) ? Math.Sign(step) : 0;
            if (direction * argument.Direction < 0)
                argument.Share /= 2;
            else if (direction != 0 && direction == argument.Direction && wentAsPlanned)
                argument.Share = Math.Min(Widest, 2 * argument.Share);
            argument.Direction = direction;
        }
    }

    private static Argument[] ArgumentsOf(FixedCurves problem, CurvedProgram bounded)
    {
        var arguments = new Dictionary<int, Argument>();
        foreach (var curve in problem.Curves)
        {
            foreach (var variable in curve.Arguments)
            {
                if (!arguments.TryGetValue(variable, out var argument))
                    arguments[variable] = argument = new(variable, bounded.RangeOf(variable)) { Range = problem.RangeOf(variable) };
                if (curve.RefusesNegatives)
                    argument.Range &= Interval.NotNegative;
                if (variable == curve.Pole)
                    argument.KeepOffPole();
            }
        }

        return [.. arguments.Values];
    }

    /// <param name="variable">The argument.</param>
    /// <param name="known">Its derived bounds. They stay out of the LP, where they would take the marginal values of the rows.</param>
    private sealed class Argument(int variable, Interval known)
    {
        public int Variable => variable;

        public Interval Known => known;

        public Interval Range { get; set; }

        public bool HasPole { get; private set; }

        public double Share { get; set; }

        public int Direction { get; set; }

        public double RoomAt(double value) => Share * Math.Max(Math.Abs(value), Math.Min(known.Size, UnitChoice.Typical));

        public void KeepOffPole()
        {
            HasPole = true;
            if (known.Lower > 0)
                Range &= new Interval(known.Lower / 2, double.PositiveInfinity);
            else if (known.Upper < 0)
                Range &= new Interval(double.NegativeInfinity, known.Upper / 2);
        }
    }
}
