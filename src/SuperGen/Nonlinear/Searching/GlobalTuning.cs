using SuperGen.Solving;

namespace SuperGen.Nonlinear;

/// <summary>How SCIP is set up for a nonlinear model whose designs the local search finds.</summary>
/// <param name="Parts">The parts of SCIP to use. With all of them, its search is left at its defaults.</param>
/// <param name="Gap">The gap to prove.</param>
/// <param name="IsStrict">Tightens the tolerance, after a round whose bound leaned on it.</param>
internal sealed record GlobalTuning(ScipParts Parts, double Gap, bool IsStrict)
{
    private static readonly string[] Proving =
        ["presolving/maxrestarts=0", "separating/maxroundsroot=5", "separating/maxrounds=1", "misc/usesmalltables=TRUE"];

    // Without the propagation that rounding can mislead. It need only find a better design, and proves nothing.
    private static readonly string[] SecondOpinion =
        ["constraints/nonlinear/propfreq=-1", "presolving/maxrounds=0", "limits/totalnodes=100"];

    /// <summary>Asks for a short search along another path, to check the first.</summary>
    public bool IsSecondOpinion { get; init; }

    public IEnumerable<string> Settings =>
    [
        // A unit that is off is one point of its curves. SCIP widens no fixed variable by itself, and loses such a point to rounding.
        "constraints/nonlinear/varboundrelax=b",

        // In trouble SCIP asks its LP solver for a thousandth of each tolerance, and below 1e-10 that writes to standard error.
        "constraints/nonlinear/tightenlpfeastol=FALSE",
        IsStrict ? "numerics/feastol=1e-7" : "numerics/feastol=1e-6",
        .. Parts == ScipParts.Proving ? Proving : ["propagating/obbt/dualfeastol=1e-7"],
        .. IsSecondOpinion ? SecondOpinion : [],

        // Most of the gap is spent on the limit that the best design sets.
        FormattableString.Invariant($"limits/gap={0.05 * Gap:R}"),
    ];
}
