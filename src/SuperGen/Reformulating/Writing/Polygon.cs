using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Reformulating;

/// <summary>A convex polygon by its corners, which may have shrunk to a segment or a point.</summary>
internal sealed class Polygon
{
    private Table<(double X, double Y)> corners = new();
    private Table<(double X, double Y)> spare = new();

    public void SetBox(double left, double right, double bottom, double top)
    {
        corners.Truncate(0);
        corners.Add((left, bottom));
        corners.Add((right, bottom));
        corners.Add((right, top));
        corners.Add((left, top));
    }

    /// <summary>Keeps the part where a x + b y ≤ limit. Neither a nor b is 0.</summary>
    /// <returns>Whether anything is left.</returns>
    public bool Clip(double a, double b, double limit)
    {
        spare.Truncate(0);
        var from = corners[corners.Count - 1];
        var fromExcess = Excess(from, a, b, limit);
        foreach (var to in corners)
        {
            var toExcess = Excess(to, a, b, limit);
            if ((fromExcess < 0 && toExcess > 0) || (fromExcess > 0 && toExcess < 0))
            {
                var share = fromExcess / (fromExcess - toExcess);
                spare.Add(
                    from.X == to.X ? (to.X, (limit - a * to.X) / b)
                    : from.Y == to.Y ? ((limit - b * to.Y) / a, to.Y)
                    : (from.X + share * (to.X - from.X), from.Y + share * (to.Y - from.Y)));
            }

            if (toExcess <= 0)
                spare.Add(to);
            (from, fromExcess) = (to, toExcess);
        }

        (corners, spare) = (spare, corners);
        return corners.Count > 0;
    }

    /// <summary>The greatest value of a x + b y.</summary>
    public double Support(double a, double b)
    {
        var greatest = double.NegativeInfinity;
        foreach (var (x, y) in corners)
        {
            var value = a * x + b * y;
            if (value > greatest)
                greatest = value;
        }

        return greatest;
    }

    private static double Excess((double X, double Y) corner, double a, double b, double limit)
    {
        var (alongX, alongY) = (a * corner.X, b * corner.Y);
        var excess = alongX + alongY - limit;
        return Math.Abs(excess) <= Tolerances.SameBound * (Math.Abs(alongX) + Math.Abs(alongY)) ? 0 : excess;
    }
}
