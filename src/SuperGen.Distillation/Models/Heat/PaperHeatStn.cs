namespace SuperGen.Distillation.Models;

/// <summary>
/// The heat-integrated state-task network as the paper has it (P7): a conditional task for each ordered pair of splits,
/// and one bound for all heat flows. Its relaxation lets heat run in circles.
/// </summary>
[Model]
internal sealed partial class PaperHeatStn : DistillationModel
{
    private readonly PossibleMatches matches;

    public PaperHeatStn(DistillationProblem problem, TemperatureRange range)
        : base(problem, DistillationLayout.Stn)
    {
        Splits = [.. problem.Splits.Select(split => new HeatedSplit(split, Runs, range))];
        matches = new(Splits, range, maxHeat: Splits.Max(split => split.FullDuty));
    }

    public override IReadOnlyList<Block> Choices => Splits;

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Task] HeatedSplit[] Splits { get; }
    [Task] Exchange[] Exchanges => matches.Exchanges;
    [Task] Cooling[] Coolings => matches.Coolings;
    [Task] Heating[] Heatings => matches.Heatings;

    [Constraint]
    IEnumerable<Constraint> Condensers => Splits.Select(split => split.Duty == matches.AtCondenser(split).Sum(match => match.Heat));

    [Constraint]
    IEnumerable<Constraint> Reboilers => Splits.Select(split => split.Duty == matches.AtReboiler(split).Sum(match => match.Heat));

    [Logic] IEnumerable<Proposition> OneSplitPerCut => Splits.ByCut().Select(position => Logic.Exactly(1, position));

    [Logic]
    IEnumerable<Proposition> MatchesNeedTheirSplits =>
        Splits.SelectMany(split => matches.AtCondenser(split).Concat(matches.AtReboiler(split)), (split, match) => match.Implies(split));
}
