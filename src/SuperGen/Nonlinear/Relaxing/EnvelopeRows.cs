using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Nonlinear;

/// <summary>
/// Writes the linear rows that enclose a curve: McCormick's four for a product, and a secant and tangents for a function
/// that bends one way. They stand in the curve's scope, so the hull turns them into perspective cuts.
/// </summary>
internal readonly struct EnvelopeRows(DisjunctiveProgram program, Curve curve)
{
    private const int Tangents = 4;

    public void Write()
    {
        if (curve.Operation == Operation.Product)
            WriteProduct(curve.Result, 1 / curve.Factor, curve.Left, curve.Right);
        else if (curve.Operation == Operation.Quotient)
            WriteProduct(curve.Left, curve.Factor, curve.Result, curve.Right);
        else
            WriteBend();
    }

    private static bool IsTame(double number) => Math.Abs(number) <= Tolerances.WidestCurveBound;

    private Interval RangeOf(int variable) => new(program.Variables[variable].Lower, program.Variables[variable].Upper);

    /// <summary>For weight × product = x y: at each corner (a, b) of the box, (x − a)(y − b) has a known sign.</summary>
    private void WriteProduct(int product, double weight, int x, int y)
    {
        foreach (var (xAtUpper, yAtUpper) in (ReadOnlySpan<(bool, bool)>)[(false, false), (true, true), (false, true), (true, false)])
        {
            var (a, b) = (RangeOf(x).Bound(xAtUpper), RangeOf(y).Bound(yAtUpper));
            var relation = xAtUpper == yAtUpper ? Relation.AtLeast : Relation.AtMost;
            if (IsTame(a) && IsTame(b))
                WriteRow(product, relation, -a * b / weight, (x, b / weight), (y, a / weight));
        }
    }

    private void WriteBend()
    {
        var range = RangeOf(curve.Left);
        var bend = curve.BendOver(range);
        if (bend == 0 || !range.IsFinite || range.Width <= Tolerances.NarrowestCurve * range.Size)
            return;

        var (inside, outside) = bend > 0 ? (Relation.AtMost, Relation.AtLeast) : (Relation.AtLeast, Relation.AtMost);
        WriteLine(inside, range.Lower, (curve.ValueAt(range.Upper) - curve.ValueAt(range.Lower)) / range.Width);
        for (var tangent = 0; tangent < Tangents; tangent++)
        {
            var point = TangentPoint(range, tangent / (Tangents - 1.0));
            WriteLine(outside, point, curve.SlopesAt(point).Left);
        }
    }

    /// <summary>Roots, logarithms and reciprocals bend most near 0, so their points crowd there, but stay off it.</summary>
    private double TangentPoint(Interval range, double share)
    {
        var bendsNearZero = curve.Operation == Operation.Log || (curve.Operation == Operation.Power && curve.Exponent < 1);
        if (!bendsNearZero || range.Lower < 0)
            return range.Lower + share * range.Width;
        var first = Math.Max(range.Lower, range.Upper / 64);
        return first * Math.Pow(range.Upper / first, share);
    }

    private void WriteLine(Relation relation, double point, double slope) =>
        WriteRow(curve.Result, relation, curve.ValueAt(point) - slope * point, (curve.Left, slope));

    /// <summary>Leaves out a row whose numbers are too far apart for a solver. The curve itself still holds.</summary>
    private void WriteRow(int subject, Relation relation, double constant, params ReadOnlySpan<(int Variable, double Slope)> terms)
    {
        foreach (var (_, slope) in terms)
        {
            if (!IsTame(constant) || !IsTame(slope) || (slope != 0 && !IsTame(1 / slope)))
                return;
        }

        program.Terms.Add(subject, 1);
        foreach (var (variable, slope) in terms)
            program.Terms.Add(variable, -slope);
        var isRounding = Math.Abs(constant) < Tolerances.CurveNoise * Math.Min(1, RangeOf(subject).Size);
        program.AddRow(relation, isRounding ? 0 : constant, curve.Scope, curve.Origin, RowKind.Definition);
    }
}
