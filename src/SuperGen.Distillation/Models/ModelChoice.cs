namespace SuperGen.Distillation.Models;

/// <summary>Which tables and options each model can honour. Nothing is ever ignored.</summary>
internal static class ModelChoice
{
    // Below this, the solvers' tolerances give wrong rankings.
    private const double SmallestShare = 1e-6;

    public static DistillationLayout LayoutOf(DistillationProblem problem, DistillationOptions options) =>
        options.Layout ?? (problem.Columns.Count > 0 ? DistillationLayout.Sen : DistillationLayout.Stn);

    public static void Check(DistillationProblem problem, DistillationOptions options)
    {
        if (Objection(problem, options) is { } objection)
            throw new InputException(objection);
        CheckTraces(problem);
        if (options.HeatIntegration)
            CheckHeat(problem, options);
    }

    public static void CheckRanges(DistillationOptions options)
    {
        if (options.Approach is not (>= 0 and < double.PositiveInfinity))
            throw new InputException("The approach must be a number of kelvin, 0 or more.");
        if (options.Recovery is { } recovery && !Parameter.Recovery.Allows(recovery))
            throw new InputException($"The recovery must be {Parameter.Recovery.Range}.");
        if (options.RefluxFactor is { } factor && !Parameter.RefluxFactor.Allows(factor))
            throw new InputException($"The reflux factor must be {Parameter.RefluxFactor.Range}.");
    }

    private static double FeedOf(DistillationProblem problem, Split split) =>
        problem.Components.Take(split.First..(split.Last + 1)).Sum(component => component.Flow);

    /// <summary>The smallest mixture is always a pair, because every larger one is split down to one.</summary>
    private static void CheckTraces(DistillationProblem problem)
    {
        var least = SmallestShare * problem.Components.Sum(component => component.Flow);
        if (problem.Splits.FirstOrDefault(split => split.Last == split.First + 1 && FeedOf(problem, split) < least) is { } trace)
        {
            throw new InputException(
                $"Split {trace} takes less than a millionth of the feed's flow, which a solver cannot tell from nothing. "
                    + "List its two components as one.");
        }
    }

    private static void CheckHeat(DistillationProblem problem, DistillationOptions options)
    {
        problem.CheckHeatIntegration();
        if (problem.Splits.FirstOrDefault(split => split.TemperatureDifference + options.Approach == 0) is { } level)
        {
            throw new InputException(
                $"Split {level} has a temperature_difference of 0 and the approach is 0, so heat could run in a circle. "
                    + "Raise one of them.");
        }
    }

    private static string? Objection(DistillationProblem problem, DistillationOptions options)
    {
        var layout = LayoutOf(problem, options);
        var tables = problem.Pipes.Count > 0 ? "columns and pipes tables" : "columns table";
        return options switch
        {
            _ when !Enum.IsDefined(layout) => $"There is no layout {layout}.",
            _ when !Enum.IsDefined(options.Formulation) => $"There is no formulation {options.Formulation}.",
            { Recovery: not null } or { RefluxFactor: not null } when !problem.HasColumnTemperatures =>
                "The recovery and the reflux factor apply only where the splits are derived, and here a splits table gives them.",
            { HeatIntegration: false, Approach: not DistillationOptions.DefaultApproach } when !problem.HasColumnTemperatures =>
                "The approach applies only with heat integration.",
            { HeatIntegration: false, Formulation: HeatFormulation.Paper } => "The paper's formulation applies only with heat integration.",
            { HeatIntegration: true } when problem.Columns.Count > 0 =>
                $"The heat-integrated models cannot honour the {tables}. Solve without heat integration, or remove the {tables}.",
            { HeatIntegration: true } when layout == DistillationLayout.Vte =>
                "The vte model cannot honour heat integration. Use the stn or the sen model.",
            _ when layout == DistillationLayout.Stn && problem.Columns.Count > 0 =>
                $"The stn model gives each split its own column, so it cannot honour the {tables}. Use the vte or the sen model.",
            _ => null,
        };
    }
}
