namespace SuperGen.Distillation.Models;

/// <summary>The state-task network with variable assignment (the paper's P-1A): each split that is on picks a column.</summary>
[Model]
internal sealed partial class Vte : DistillationModel
{
    public Vte(DistillationProblem problem)
        : base(problem, DistillationLayout.Vte)
    {
        var options = problem.ColumnOptions().ToLookup(option => option.Split);
        Splits = [.. problem.Splits.Select(split => new VteSplit(split, options[split], Runs, problem.UtilityChoice.DutyPrice(split)))];
        Piping = new(problem, Runs, Splits.SelectMany(
            split => split.Columns, (split, column) => new Assignment(split, column.Option.Column, column)));
    }

    public override IReadOnlyList<Block> Choices => Splits;

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Task] VteSplit[] Splits { get; }
    [Block] Piping Piping { get; }

    // Not [Logic]: too few columns would contradict it, and so be a fault of the model and not an infeasible problem.
    [Constraint] IEnumerable<Constraint> OneSplitPerCut => Splits.ByCut().Select(position => position.Sum(split => split.Binary) == 1);
    [Constraint] IEnumerable<Constraint> UtilitiesFit => Unserved.Select(split => split.Binary == 0);
}

[Task]
internal sealed partial class VteSplit(Split split, IEnumerable<ColumnOption> options, Mixtures mixtures, double dutyPrice)
    : Separation(split, mixtures)
{
    [Variable] public Var Duty { get; } = new();
    [Variable] public Var Capital { get; } = new();

    [Constraint] Constraint HeatBalance => Duty == Split.HeatDuty * Feed;
    [Disjunction] public VteColumn[] Columns => field ??= [.. options.Select(option => new VteColumn(this, option))];

    [Cost] Expr Cost => Capital + dutyPrice * Duty;
}

/// <summary>A column, as used for one split.</summary>
[Equipment]
internal sealed partial class VteColumn(VteSplit task, ColumnOption option) : Block
{
    public ColumnOption Option => option;

    public override string? Name => option.Column;

    [Shared] string Unit => option.Column;
    [Constraint] Constraint Sizing => task.Capital == option.FixedCost + option.VariableCost * task.Feed;
}
