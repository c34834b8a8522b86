using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Layout;

namespace SuperGen.Reports.Flowsheets;

/// <summary>Brings flows back to lines that have moved. One that finds no free place keeps the place that the layout gave it.</summary>
internal static class FlowLabels
{
    private static readonly double[] Shifts = [0, -0.1, 0.1, -0.2, 0.2];
    private static readonly double[] Sides = [0, -0.5, 0.5];

    public static void Follow(IEnumerable<Edge> moved, GeometryGraph geometry)
    {
        Label[] labels = [.. geometry.Edges.Select(line => line.Label).OfType<Label>()];
        foreach (var line in moved.Where(line => line.Label is not null))
        {
            var others = labels.Where(other => other != line.Label).Select(other => other.BoundingBox);
            Rectangle[] taken = [.. others, .. geometry.Nodes.Select(node => node.BoundingBox)];
            var reach = new Point(line.Label.Width, line.Label.Height) / 2 + new Point(2, 1);
            var free = PlacesAlong(line).Where(place => !taken.Any(new Rectangle(place - reach, place + reach).Intersects));
            line.Label.Center = free.FirstOrDefault(line.Label.Center);
        }
    }

    /// <summary>On the line before beside it, and near the old place before far from it.</summary>
    private static IEnumerable<Point> PlacesAlong(Edge line)
    {
        var curve = line.Curve;
        var (nearest, span) = (curve.ClosestParameter(line.Label.Center), curve.ParEnd - curve.ParStart);
        return from side in Sides
               from shift in Shifts
               select curve[Math.Clamp(nearest + shift * span, curve.ParStart, curve.ParEnd)] + new Point(side * line.Label.Width, 0);
    }
}
