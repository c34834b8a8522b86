namespace SuperGen.Nonlinear;

/// <summary>SCIP's settings for a nonlinear model whose designs the local search finds.</summary>
internal static class GlobalTuning
{
    // Asked for less than 1e-10, the LP solver complains. SCIP asks for a thousandth of these when it is in trouble.
    private static readonly string[] Always = ["constraints/nonlinear/tightenlpfeastol=FALSE", "propagating/obbt/dualfeastol=1e-7"];

    private static readonly string[] Tuned =
    [
        "propagating/obbt/freq=-1",
        "presolving/maxrestarts=0",
        "separating/aggregation/freq=-1",
        "separating/gomory/freq=-1",
        "separating/maxroundsroot=5",
    ];

    public static IEnumerable<string> For(SolveOptions options, double gap, bool isStrict) =>
    [
        .. Always,
        .. options.TuneSolver ? Tuned : [],
        FormattableString.Invariant($"limits/gap={0.05 * gap:R}"),
        isStrict ? "numerics/feastol=1e-7" : "numerics/feastol=1e-6",
    ];
}
