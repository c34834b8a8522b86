namespace SuperGen.Solving;

/// <summary>How hard SCIP works at each node.</summary>
internal enum Effort
{
    /// <summary>SCIP's own defaults.</summary>
    Untuned,

    /// <summary>Plain branch and bound, for a limited number of nodes. With a tight hull that is enough for most models.</summary>
    Quick,

    /// <summary>Adds cuts and neighbourhood searches, without which a fixed-charge network takes far longer.</summary>
    Thorough,
}

/// <summary>SCIP's settings for disjunctive models.</summary>
internal static class ScipTuning
{
    public const long QuickNodes = 2_000;

    // Probing is quadratic in the binaries of a choice, and a restart repeats the root for little.
    private static readonly string[] Common =
    [
        "propagating/probing/maxprerounds=0",
        "presolving/maxrestarts=0",
        .. Without(
            "adaptivediving", "conflictdiving", "distributiondiving", "farkasdiving", "feaspump", "linesearchdiving", "objpscostdiving",
            "rootsoldiving", "mpec", "subnlp", "undercover", "lpface", "alns", "crossover", "gins"),
    ];

    private static readonly string[] Quick =
    [
        .. Common,
        "separating/maxrounds=0",
        "separating/maxroundsroot=0",
        "branching/relpscost/maxreliable=1",
        "branching/relpscost/sbiterquot=0.1",
        "branching/relpscost/sbiterofs=1000",
        .. Without("rens", "rins", "fracdiving", "guideddiving", "pscostdiving", "veclendiving", "clique", "vbounds", "locks"),
    ];

    private static readonly string[] Thorough = [.. Common, "separating/maxroundsroot=10"];

    public static string[] ParametersFor(Effort effort) => effort switch
    {
        Effort.Quick => Quick,
        Effort.Thorough => Thorough,
        _ => [],
    };

    private static IEnumerable<string> Without(params string[] heuristics) => heuristics.Select(name => $"heuristics/{name}/freq=-1");
}
