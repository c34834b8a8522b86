namespace SuperGen;

/// <summary>
/// A piecewise linear function of an expression, such as a price with economies of scale. It has one disjunct for each
/// segment, so it need not be convex. While it is on, its input lies between its first and its last point.
/// </summary>
[Block]
public sealed partial class Piecewise : Block
{
    /// <summary>The function through these points. Their x must not fall; several with the same x make a step.</summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two points, their x falls, a number is not finite, or a segment is too steep for a solver.
    /// </exception>
    public Piecewise(Expr input, IEnumerable<(double X, double Y)> points)
    {
        Input = input;
        var corners = PiecewiseCorners.Of(points);
        Domain = (corners[0].X, corners[^1].X);
        Output = new(corners.Min(corner => corner.Y), corners.Max(corner => corner.Y));
        Segments = [.. PiecewiseCorners.Segments(corners).Select(ends => new Segment(this, ends.From, ends.To))];
    }

    /// <summary>
    /// The function through its values at these breakpoints. If the first lies above the last, as when data puts a least size
    /// above the greatest, the block that holds the function stays off, with a warning.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There are fewer than two breakpoints, they fall in between, or a value is not finite.
    /// </exception>
    public Piecewise(Expr input, Func<double, double> function, IEnumerable<double> breakpoints)
        : this(input, function, breakpoints.ToArray())
    {
    }

    private Piecewise(Expr input, Func<double, double> function, double[] breakpoints)
        : this(input, HasNoRange(breakpoints) ? [(breakpoints[0], 0), (breakpoints[0], 0)] : breakpoints.Select(x => (x, function(x))))
    {
        Range = HasNoRange(breakpoints) ? new(breakpoints[0], breakpoints[^1]) : null;
    }

    /// <summary>The expression that it is a function of.</summary>
    public Expr Input { get; }

    /// <summary>The function's value; 0 while the block that holds it is off.</summary>
    public Expr Value => Output;

    internal (double First, double Last) Domain { get; }

    [Variable] private Var Output { get; }

    // Its crossed bounds keep the block that holds the function off, with the warning for a size that cannot be.
    [Variable] private Var? Range { get; }

    [Disjunction] private Segment[] Segments { get; }

    private static bool HasNoRange(double[] breakpoints) => breakpoints is [var first, .., var last] && first > last;

    [Disjunct]
    private sealed partial class Segment(Piecewise function, (double X, double Y) from, (double X, double Y) to) : Block
    {
        private double Slope => to.X > from.X ? (to.Y - from.Y) / (to.X - from.X) : 0;

        [Constraint] private Constraint Range => function.Input >= from.X && function.Input <= to.X;

        [Constraint] private Constraint Line => function.Output == from.Y + Slope * (function.Input - from.X);
    }
}
