namespace SuperGen;

/// <summary>
/// A piecewise linear function of an expression, such as a price with economies of scale. It has one disjunct for each
/// segment, so it need not be convex. While it is on, its input lies between its first and its last point.
/// </summary>
[Block]
public sealed partial class Piecewise : Block
{
    private readonly Expr input;

    /// <summary>The function through these points. Their x must not fall; two with the same x make a step.</summary>
    /// <exception cref="ArgumentException">There are fewer than two points, their x falls, or a number is not finite.</exception>
    public Piecewise(Expr input, IEnumerable<(double X, double Y)> points)
    {
        this.input = input;
        var corners = points.ToArray();
        foreach (var (index, (x, y)) in corners.Index())
        {
            if (!double.IsFinite(x) || !double.IsFinite(y) || (index > 0 && x < corners[index - 1].X))
                throw new ArgumentException(FormattableString.Invariant($"Point {index} is ({x}, {y}). Points must be finite, and their x must not fall."), nameof(points));
        }

        if (corners.Length < 2)
            throw new ArgumentException("A piecewise function needs at least two points.", nameof(points));
        Output = new(corners.Min(corner => corner.Y), corners.Max(corner => corner.Y));

        // A step between two segments is their ends; one at either end of the function is a segment of no length.
        Segments =
        [
            .. corners[0].X == corners[1].X ? [new Segment(this, corners[0], corners[0])] : Array.Empty<Segment>(),
            .. corners.Zip(corners.Skip(1)).Where(ends => ends.First.X < ends.Second.X).Select(ends => new Segment(this, ends.First, ends.Second)),
            .. corners[^2].X == corners[^1].X ? [new Segment(this, corners[^1], corners[^1])] : Array.Empty<Segment>(),
        ];
    }

    /// <summary>The function through its values at these breakpoints.</summary>
    /// <exception cref="ArgumentException">There are fewer than two breakpoints, they fall, or a value is not finite.</exception>
    public Piecewise(Expr input, Func<double, double> function, IEnumerable<double> breakpoints)
        : this(input, breakpoints.Select(x => (x, function(x))))
    {
    }

    /// <summary>The function's value; 0 while the block that holds it is off.</summary>
    public Expr Value => Output;

    [Variable] private Var Output { get; }

    [Disjunction] private Segment[] Segments { get; }

    [Disjunct]
    private sealed partial class Segment(Piecewise function, (double X, double Y) from, (double X, double Y) to) : Block
    {
        private double Slope => to.X > from.X ? (to.Y - from.Y) / (to.X - from.X) : 0;

        [Constraint] private Constraint Range => function.input >= from.X && function.input <= to.X;

        [Constraint] private Constraint Line => function.Output == from.Y + Slope * (function.input - from.X);
    }
}
