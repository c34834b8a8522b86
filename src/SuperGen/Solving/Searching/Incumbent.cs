using SuperGen.Collecting;
using SuperGen.Scaling;

namespace SuperGen.Solving;

/// <summary>The best checked design of a search so far, and the sizes that it shows. It turns proposals into designs.</summary>
internal sealed class Incumbent(DisjunctiveProgram program, double gap)
{
    // Past this size, solving the fixed design again would take as long as the search did.
    private const int MostNonzerosToPolish = 30_000;

    private Sizes? sizes;

    public Design? Design { get; private set; }

    /// <summary>Whether some design has been proved to improve without limit.</summary>
    public bool IsUnbounded { get; private set; }

    public Sizes Sizes => sizes ??= Design is null ? Sizes.Of(program) : Sizes.Around(program, Design.Values);

    /// <summary>Fixes the proposed decisions, and keeps their best design if it is the best so far.</summary>
    /// <param name="proposed">A value for each variable.</param>
    /// <param name="claimed">What the solver says that they cost, or NaN.</param>
    public (SolveStatus Status, Design? Design) Offer(double[] proposed, double claimed = double.NaN)
    {
        var lp = new FixedDesign(program, proposed);
        var (status, design) = lp.Matrix.Terms.Count > MostNonzerosToPolish && lp.AsProposed(Sizes) is { } plain && plain.Cost <= claimed + SlackOf(plain)
            ? (SolveStatus.Feasible, plain)
            : lp.Solve(Sizes);
        IsUnbounded |= status == SolveStatus.Unbounded;
        if (design is not null && (Design is null || design.Cost < Design.Cost))
            (Design, sizes) = (design, null);
        return (status, design);
    }

    /// <summary>Looks for a way to run away from a design, now with the whole numbers that are not binary free too.</summary>
    public void TryToRunAway(Design design) =>
        IsUnbounded |= new FixedDesign(program, design.Values, freeIntegers: true).Checked(Sizes).Ray() is not null;

    /// <summary>Whether designs that cost at least this are not worth finding.</summary>
    public bool Beats(double bound) => double.IsPositiveInfinity(bound)
        || (Design is { } best && best.Cost - bound <= Math.Max(gap * Math.Abs(best.Cost), SlackOf(best)));

    /// <summary>Whether the best design costs no more than a solver's optimum, but for that solver's tolerances.</summary>
    public bool BearsOut(double claimed) => Design is { } best && best.Cost <= claimed + SlackOf(best);

    /// <summary>Whether a design shows that a solver's bound is wrong.</summary>
    public bool Refutes(Design? design, double bound) =>
        design is not null && design.Cost < bound - Tolerances.Refutation * Math.Max(Math.Abs(design.Cost), ScaleOf(design));

    /// <summary>Whether a solver that worked in other sizes could see what matters in the best design.</summary>
    public bool IsInScaleOf(Sizes used)
    {
        if (Design is not { } best)
            return true;
        for (var variable = 0; variable < best.Values.Length; variable++)
        {
            if (!program.Variables[variable].IsInteger && Math.Abs(best.Values[variable]) > Tolerances.WidestSwitch * used[variable])
                return false;
        }

        return used.Cost <= Tolerances.WideRatio * ScaleOf(best);
    }

    private double SlackOf(Design design) => Tolerances.Claim * Math.Abs(design.Cost) + Tolerances.ClaimTerms * ScaleOf(design);

    private double ScaleOf(Design design) => design.LargestCost > 0 ? design.LargestCost : Sizes.Cost;
}
