namespace SuperGen.Solving;

/// <summary>SCIP's settings for disjunctive models.</summary>
internal static class ScipTuning
{
    public static string[] Parameters { get; set; } = ["separating/maxroundsroot=0", "separating/maxrounds=0", "presolving/maxrestarts=0"];
}
