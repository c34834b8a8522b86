using SuperGen.Reports.Studies.Running;

namespace SuperGen.Reports.Commands;

/// <summary>What <c>--pareto</c> asks for: the front between the model's own objective and one named result.</summary>
/// <param name="Result">The result.</param>
/// <param name="MoreIsBetter">Whether it is to be raised, as a yield is, and not lowered.</param>
internal sealed record Tradeoff(ResultNode Result, bool MoreIsBetter)
{
    private const string Raising = "max:";

    /// <summary>Reads <c>NAME</c> or <c>max:NAME</c>.</summary>
    public static Tradeoff Parse(string text, Superstructure structure)
    {
        var raises = text.StartsWith(Raising, StringComparison.OrdinalIgnoreCase) && structure.Results.All(result => result.Path != text);
        return new(ResultFinder.Find(structure, raises ? text[Raising.Length..] : text, "--pareto"), raises);
    }

    /// <summary>The points come one after another, from one model, so that a report can show them all on its flowsheet.</summary>
    public ParetoFront<Model> Trace(
        Model model, Milp milp, Solution best, int points, SolveMonitor monitor, CancellationToken cancellationToken)
    {
        var objective = milp.Maximizes ? -milp.Structure.Objective : milp.Structure.Objective;
        var result = MoreIsBetter ? -Result.Value : Result.Value;
        var probe = new ParetoProbe<Model>(() => model, _ => objective, _ => result, milp.Options with { Start = best })
        {
            FirstIsOwn = true,
            Progress = monitor,
        };
        var shown = -1;
        return new ParetoTracer<Model>(probe, workers: 1, Report, cancellationToken).Trace(points);

        void Report(int done, int planned)
        {
            if (done > shown && done < planned)
                monitor.Begin(FormattableString.Invariant($"Point {done + 1} of {planned}"));
            shown = done;
        }
    }
}
