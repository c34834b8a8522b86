namespace SuperGen.Distillation.Models;

/// <summary>
/// What follows from heat running only downhill. None of it changes the optimum, but without it the relaxation lets
/// heat run in circles and buys almost no utility.
/// </summary>
[Block]
internal sealed partial class HeatCascade : Block
{
    private readonly Separation[] tasks;
    private readonly PossibleMatches matches;
    private readonly TemperatureRange range;

    /// <param name="splits">One task for each split.</param>
    /// <param name="capitals">The capital costs, whose sum is that of the whole sequence.</param>
    /// <param name="matches">The matches among the cut positions.</param>
    /// <param name="range">The utilities and the approach.</param>
    public HeatCascade(IEnumerable<Separation> splits, Var[] capitals, PossibleMatches matches, TemperatureRange range)
    {
        // A split that is too tall is off anyway. Left out here, it is explained by its own temperatures.
        tasks = [.. splits.Where(task => range.Fits(task.Split))];
        (this.matches, this.range) = (matches, range);
        Pairs = [.. matches.Pairs.Select(directions => new Pairing(directions[0], directions[1]))];
        Routes = StackFinder.Find(tasks, range) is { } stacks ? [new(stacks, tasks, capitals, Pairs, matches.Heatings, range)] : [];
    }

    [Block] Pairing[] Pairs { get; }

    /// <summary>Empty where there are too many stacks to list.</summary>
    [Block] StackRoutes[] Routes { get; }

    /// <summary>The balances imply it, but this way the flows drop out of the MILP.</summary>
    [Constraint] IEnumerable<Constraint> WholeMixtures => tasks.Select(task => task.Feed == task.FeedRun.Flow * task.Binary);

    /// <summary>Heat passes a column only once, so the hot utilities cover the duty of any one.</summary>
    [Constraint]
    IEnumerable<Constraint> CoversEachColumn => tasks.ByCut().Select(position =>
        matches.Heatings.Sum(match => match.Heat) >= position.Sum(task => task.FullDuty * task.Binary));

    /// <summary>Duty times temperature drop fits between the hot utilities and the cold ones.</summary>
    [Constraint]
    Constraint FitsBetweenUtilities =>
        matches.Heatings.Sum(match => (match.Temperature - range.Coldest) * match.Heat)
        - matches.Coolings.Sum(match => (match.Temperature + range.Approach - range.Coldest) * match.Heat)
        >= tasks.Sum(task => range.DropOf(task.Split) * task.FullDuty * task.Binary);

    /// <summary>The sequences, cheapest first, each with the matches that its best temperatures allow.</summary>
    public IEnumerable<Subproblem> Sequences(int components, CancellationToken cancellation) =>
        from found in SequenceRanking.Of(tasks, components, range, cancellation)
        let splits = Logic.All(found.Placement.Pieces.Select(piece => piece.Task))
        select new Subproblem(
            splits, found.LeastCost, Logic.All(matches.All.Select(match => found.Placement.Allows(match, range) ? match : !match)));
}

/// <summary>
/// Two cut positions have at most one match, in either direction. The solver branches on whether they have one, which
/// moves the bound; ruling out one direction only makes the relaxation use the other.
/// </summary>
[Block]
internal sealed partial class Pairing(Exchange forward, Exchange backward) : Block
{
    public int First { get; } = forward.Giver.Tasks[0].Split.Cut;
    public int Second { get; } = forward.Taker.Tasks[0].Split.Cut;

    public override string? Name => $"{forward.Giver.Name} and {forward.Taker.Name}";

    [Variable] public BoolVar Matched { get; } = new();

    [Constraint] Constraint OneDirection => Matched.Binary == forward.Binary + backward.Binary;
}
