using SuperGen.Collecting;

namespace SuperGen.Nonlinear;

/// <summary>The reasons not to believe what a round says of the designs that it did not find.</summary>
/// <param name="stated">The program in the user's units.</param>
/// <param name="enclosure">What the round searched.</param>
/// <param name="best">The best design so far, in the user's units.</param>
internal sealed class Doubts(CurvedProgram stated, Enclosure enclosure, Candidate? best)
{
    // SCIP may take a value for 0 if it is this small in the round's units.
    private const double Faint = 1e-4;

    /// <returns>Null where there is none.</returns>
    public string? About(RoundResult result)
    {
        foreach (var trim in enclosure.Trims)
        {
            if (trim.Pole is not { } curve)
                return $"'{NameOf(trim.Variable)}' was searched only up to {Numbers.Text(trim.Bound)}. Tighter bounds would help.";
            if (IsAtEdge(trim, curve))
            {
                return $"The design improves as '{NameOf(curve.Pole)}' nears 0, where "
                    + $"'{stated.Linear.Tree.Paths.Of(curve.Origin)}' has no value. Give it a bound that keeps it away.";
            }
        }

        return result.IsRefuted
            ? "A checked design costs less than SCIP's bound. Tighter bounds, or numbers closer in size, would help."
            : null;
    }

    /// <summary>Whether the design's cost, or one of its values on a curve, is too small for the round's units.</summary>
    public bool IsLostInItsUnits() => best is not null
        && (stated.Curves.SelectMany(curve => curve.Variables).Any(IsFaint) || best.Size / enclosure.Enclosed.CostUnit is > 0 and < Faint);

    private string NameOf(int variable) => CurveNames.Describe(stated, variable);

    private bool IsFaint(int variable) => Math.Abs(best!.Values[variable]) / enclosure.Enclosed.Units[variable] is > 0 and < Faint;

    private bool IsAtEdge(Trim trim, Curve curve)
    {
        if (best is null || (curve.Scope > 0 && best.Values[stated.Linear.Scopes[curve.Scope].Binary] < 0.5))
            return false;
        var share = Math.Abs(best.Values[trim.Variable] / trim.Bound);
        return IsFaint(curve.Pole) || (trim.Variable == curve.Pole ? share < 2 : share > 0.5);
    }
}
