namespace SuperGen.Solving;

/// <summary>How hard SCIP works at the root and at each node. An <see cref="EffortPlan"/> raises it as the search goes on.</summary>
internal enum Effort
{
    /// <summary>SCIP's own defaults, from start to end.</summary>
    Untuned,

    /// <summary>Plain branch and bound. With a tight hull that is enough for most small models.</summary>
    Quick,

    /// <summary>Adds a few rounds of cuts at the root.</summary>
    Cutting,

    /// <summary>Adds dives and neighbourhood searches, for a tree that will not end soon.</summary>
    Searching,

    /// <summary>More rounds of cuts, and cheap ones in the tree. It is one strategy of a race, and no plan raises a search to it.</summary>
    Thorough,
}

/// <summary>SCIP's settings for disjunctive models.</summary>
internal static class ScipTuning
{
    // Probing is quadratic in the binaries of a choice, and SCIP's own restarts repeat the root for little. A tight hull needs
    // little strong branching.
    private static readonly string[] Common =
    [
        "timing/statistictiming=FALSE",
        "propagating/probing/maxprerounds=0",
        "branching/relpscost/maxreliable=1",
        "branching/relpscost/initcand=10",
        "branching/relpscost/inititer=25",
        "branching/relpscost/maxlookahead=3",
        "branching/relpscost/sbiterquot=0.02",
        "branching/relpscost/sbiterofs=200",
        .. Without(
            "adaptivediving", "conflictdiving", "distributiondiving", "farkasdiving", "feaspump", "linesearchdiving", "objpscostdiving",
            "rootsoldiving", "mpec", "subnlp", "undercover", "lpface", "alns", "gins", "clique", "vbounds", "locks"),
    ];

    private static readonly string[] Lean =
        [.. Common, .. Without("intshifting", "rens", "rins", "crossover", "fracdiving", "guideddiving", "pscostdiving", "veclendiving")];

    private static readonly string[] CheapCutsInTree =
        ["separating/maxrounds=1", "separating/aggregation/freq=0", "separating/gomory/freq=0", "separating/zerohalf/freq=0"];

    /// <param name="effort">The effort.</param>
    /// <param name="restartAt">The node after which the search goes back to its root, if any. SCIP does that only once.</param>
    public static string[] ParametersFor(Effort effort, long? restartAt) => effort == Effort.Untuned ? [] :
    [
        .. effort < Effort.Searching ? Lean : Common,
        .. effort == Effort.Thorough ? CheapCutsInTree : ["separating/maxrounds=0"],
        FormattableString.Invariant($"separating/maxroundsroot={RoundsOfCuts(effort)}"),
        restartAt is null ? "presolving/maxrestarts=0" : "presolving/maxrestarts=1",
        FormattableString.Invariant($"limits/autorestartnodes={restartAt ?? -1}"),
    ];

    private static int RoundsOfCuts(Effort effort) => effort switch
    {
        Effort.Quick => 0,
        Effort.Thorough => 15,
        _ => 5,
    };

    private static IEnumerable<string> Without(params string[] heuristics) => heuristics.Select(name => $"heuristics/{name}/freq=-1");
}
