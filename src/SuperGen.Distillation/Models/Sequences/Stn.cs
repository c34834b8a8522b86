namespace SuperGen.Distillation.Models;

/// <summary>The state-task network (the paper's P1): a state for each mixture and a conditional task for each split.</summary>
[Model]
internal sealed partial class Stn : DistillationModel
{
    public Stn(DistillationProblem problem)
        : base(problem, DistillationLayout.Stn)
    {
        Splits = [.. problem.Splits.Select(split => new StnSplit(split, Runs, problem.UtilityChoice.DutyPrice(split)))];
    }

    public override IReadOnlyList<Block> Choices => Splits;

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Task] StnSplit[] Splits { get; }

    [Logic] IEnumerable<Proposition> OneSplitPerCut => Splits.ByCut().Select(position => Logic.Exactly(1, position));

    [Constraint] IEnumerable<Constraint> UtilitiesFit => Unserved.Select(split => split.Binary == 0);
}

/// <summary>A split with a column of its own. Reduction leaves only its feed and its binary in the MILP.</summary>
[Task]
internal sealed partial class StnSplit(Split split, Mixtures mixtures, double dutyPrice) : Separation(split, mixtures)
{
    [Variable] public Var Duty { get; } = new();
    [Variable] public Var Capital { get; } = new();

    [Constraint] Constraint HeatBalance => Duty == Split.HeatDuty * Feed;
    [Constraint] Constraint Sizing => Capital == Split.FixedCost + Split.VariableCost * Feed;

    [Cost] Expr Cost => Capital + dutyPrice * Duty;
}
