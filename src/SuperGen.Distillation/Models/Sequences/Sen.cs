namespace SuperGen.Distillation.Models;

/// <summary>The state-equipment network (the paper's P4): a permanent column for each cut position picks one of the splits there.</summary>
[Model]
internal sealed partial class Sen : DistillationModel
{
    public Sen(DistillationProblem problem)
        : base(problem, DistillationLayout.Sen)
    {
        var utilities = problem.UtilityChoice;
        Columns = [.. problem.ColumnOptions().ByCut(option => option.Split).Select(options => new SenColumn(options, Runs, utilities))];
    }

    public override IReadOnlyList<Block> Choices => Problem.InOrderOfSplits(Columns.SelectMany(column => column.Splits));

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Equipment(Permanent = true)] SenColumn[] Columns { get; }

    [Constraint] IEnumerable<Constraint> UtilitiesFit => Unserved.Select(split => split.Binary == 0);
}

/// <summary>A column that does exactly one of its splits while it is on. That split sets its duty and its capital cost.</summary>
[Equipment]
internal sealed partial class SenColumn(ColumnOption[] options, Mixtures mixtures, UtilityChoice utilities) : Block
{
    public override string? Name => options[0].Column;

    [Variable] public Var Duty { get; } = new();
    [Variable] public Var Capital { get; } = new();

    [Disjunction] public SenSplit[] Splits => field ??= [.. options.Select(option => new SenSplit(this, option, mixtures, utilities))];

    [Cost] Expr Cost => Capital + utilities.LeastDutyPrice * Duty;
}

/// <summary>A split, as done in one column.</summary>
[Task]
internal sealed partial class SenSplit(SenColumn column, ColumnOption option, Mixtures mixtures, UtilityChoice utilities)
    : Separation(option.Split, mixtures)
{
    public ColumnOption Option => option;

    [Constraint] Constraint HeatBalance => column.Duty == Split.HeatDuty * Feed;
    [Constraint] Constraint Sizing => column.Capital == option.FixedCost + option.VariableCost * Feed;

    /// <summary>What it pays on top where its temperatures rule out the cheapest utilities.</summary>
    [Cost] Expr DearerUtilities => (utilities.DutyPrice(Split) - utilities.LeastDutyPrice) * Split.HeatDuty * Feed;
}
