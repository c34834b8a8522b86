namespace SuperGen.Distillation.Models;

/// <summary>The state-equipment network (the paper's P4): a permanent column for each cut position picks one of the splits there.</summary>
[Model]
internal sealed partial class Sen : DistillationModel
{
    public Sen(DistillationProblem problem)
        : base(problem, DistillationLayout.Sen)
    {
        var dutyPrice = problem.DutyPrice();
        Columns = [.. problem.ColumnOptions().ByCut(option => option.Split).Select(options => new SenColumn(options, Runs, dutyPrice))];
    }

    public override IReadOnlyList<Block> Choices => Problem.InOrderOfSplits(Columns.SelectMany(column => column.Splits));

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Equipment(Permanent = true)] SenColumn[] Columns { get; }
}

/// <summary>A column that does exactly one of its splits while it is on. That split sets its duty and its capital cost.</summary>
[Equipment]
internal sealed partial class SenColumn(ColumnOption[] options, Mixtures mixtures, double dutyPrice) : Block
{
    public override string? Name => options[0].Column;

    [Variable] public Var Duty { get; } = new();
    [Variable] public Var Capital { get; } = new();

    [Disjunction] public SenSplit[] Splits => field ??= [.. options.Select(option => new SenSplit(this, option, mixtures))];

    [Cost] Expr Cost => Capital + dutyPrice * Duty;
}

/// <summary>A split, as done in one column.</summary>
[Task]
internal sealed partial class SenSplit(SenColumn column, ColumnOption option, Mixtures mixtures) : Separation(option.Split, mixtures)
{
    public ColumnOption Option => option;

    [Constraint] Constraint HeatBalance => column.Duty == Split.HeatDuty * Feed;
    [Constraint] Constraint Sizing => column.Capital == option.FixedCost + option.VariableCost * Feed;
}
