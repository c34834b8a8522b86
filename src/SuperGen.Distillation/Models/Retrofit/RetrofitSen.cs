namespace SuperGen.Distillation.Models;

/// <summary>The state-equipment network of a <c>columns</c> table: each column picks one of its splits, or stays idle.</summary>
[Model]
internal sealed partial class RetrofitSen : DistillationModel
{
    private readonly SplitChoice[] choices;

    public RetrofitSen(DistillationProblem problem)
        : base(problem, DistillationLayout.Sen)
    {
        var utilities = problem.UtilityChoice;
        Columns = [.. problem.Columns.GroupBy(option => option.Column).Select(options => new SenColumn([.. options], Runs, utilities))];

        var tasks = Columns.SelectMany(column => column.Splits).ToLookup(task => task.Split);
        choices = [.. problem.Splits.Select(split => new SplitChoice(split, [.. tasks[split]]))];
        Cuts = choices.ByCut(choice => choice.Split);
        Piping = new(problem, Runs, tasks.SelectMany(split => split, (_, task) => new Assignment(task, task.Option.Column, task)));
    }

    public override IReadOnlyList<Block> Choices => choices;

    [State] Dictionary<Run, State> Mixtures => Runs.States;
    [Equipment] SenColumn[] Columns { get; }
    [Block] Piping Piping { get; }

    /// <summary>One disjunction for each cut position, of the splits there.</summary>
    [Disjunction] SplitChoice[][] Cuts { get; }

    [Constraint]
    IEnumerable<Constraint> OneColumnPerSplit =>
        choices.Select(choice => choice.Tasks.Sum(task => task.Binary) == choice.Binary);
    [Constraint] IEnumerable<Constraint> UtilitiesFit => Unserved.Select(split => split.Binary == 0);
}

/// <summary>On when the design has a split, whichever column does it.</summary>
[Disjunct]
internal sealed partial class SplitChoice(Split split, SenSplit[] tasks) : Block
{
    public Split Split => split;
    public SenSplit[] Tasks => tasks;

    public override string? Name => split.Name;
}
