using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Nonlinear;

/// <summary>
/// One share times several flows, as at a splitter. The parts keep the proportions of the flows, so the limits of a pool's
/// composition hold for every branch, which McCormick's rows alone cannot see. It is stated in the user's units.
/// </summary>
/// <param name="Carrier">The product that the others are measured against. Its Left is the share, and its Right the flow.</param>
/// <param name="Others">The other products, each with the limits of its flow over the carrier's.</param>
/// <param name="Total">In a mixture's split, the product for all components together, which may be the carrier. Otherwise null.</param>
internal sealed record Split(Curve Carrier, (Curve Part, Interval Ratio)[] Others, Curve? Total)
{
    /// <summary>Whether the share serves only to keep the proportions, and each has limits, so that they can take its place.</summary>
    public bool NeedsNoShare => Total is not null && Array.TrueForAll(Others, other => other.Ratio.IsFinite);

    /// <summary>The limits of a part's ratio, where each variable has a unit of its own.</summary>
    public static Interval Restated(Interval ratio, int part, int carrier, double[] units) => units[carrier] / units[part] * ratio;

    /// <summary>The groups of two or more products with a share in common, each turned so that the share is its left factor.</summary>
    public static List<Curve[]> GroupsOf(CurvedProgram program, IEnumerable<Curve> curves)
    {
        var products = curves.Where(curve =>
            curve.Operation == Operation.Product && curve.Arguments.All(factor => program.RangeOf(factor).Lower >= 0));
        var turned = products.SelectMany(curve =>
            IsMixture(program, curve) ? [curve] : new[] { curve, curve with { Left = curve.Right, Right = curve.Left } });
        return [.. turned.Where(curve => program.RangeOf(curve.Left).Upper * program.Units[curve.Left] <= 1)
            .GroupBy(curve => curve.Left).Select(group => group.ToArray()).Where(group => group.Length > 1)];
    }

    public static bool IsMixture(CurvedProgram program, Curve curve) =>
        program.Linear.Tree.Origins[curve.Origin].Member.Role == MemberRole.State;

    /// <summary>Writes the limits for the flows and for their parts.</summary>
    public void WriteRows(CurvedProgram program, HashSet<(int, int)> written)
    {
        foreach (var (part, ratio) in Others)
        {
            foreach (var (above, below) in new[] { (part.Right, Carrier.Right), (part.Result, Carrier.Result) }.Where(written.Add))
            {
                var limits = Restated(ratio, above, below, program.Units);
                if (limits.Lower > 1 / Tolerances.WidestCurveBound)
                    WriteRow(above, Relation.AtLeast, Math.Min(limits.Lower, Tolerances.WidestCurveBound), below);
                var upper = limits.Upper == 0 ? 0 : Math.Max(limits.Upper, 1 / Tolerances.WidestCurveBound);
                if (upper < Tolerances.WidestCurveBound)
                    WriteRow(above, Relation.AtMost, upper, below);
            }
        }

        void WriteRow(int above, Relation relation, double factor, int below)
        {
            program.Linear.Terms.Append(above, 1);
            program.Linear.Terms.Append(below, -factor);
            program.Linear.AddRow(relation, 0, Carrier.Scope, Carrier.Origin, RowKind.Definition);
        }
    }
}
