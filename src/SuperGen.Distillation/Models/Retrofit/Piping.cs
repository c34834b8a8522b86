namespace SuperGen.Distillation.Models;

/// <summary>A split done in a column, and the block that is on in that case.</summary>
internal sealed record Assignment(Separation Task, string Column, Block Choice);

/// <summary>The priced connections between columns. It is empty without a <c>pipes</c> table.</summary>
[Block]
internal sealed partial class Piping : Block
{
    public Piping(DistillationProblem problem, Mixtures mixtures, IEnumerable<Assignment> assignments)
    {
        Pipes = [.. problem.Pipes.Select(pipe => new Connection(pipe))];
        if (Pipes.Length == 0)
            return;

        Assignment[] all = [.. assignments];
        var takers = all.ToLookup(assignment => assignment.Task.FeedRun);
        var tops = all.ToLookup(assignment => assignment.Task.TopRun);
        var bottoms = all.ToLookup(assignment => assignment.Task.BottomRun);
        FeedTakers = [.. all.Where(assignment => assignment.Task.FeedRun.State.Kind == StateKind.Feed)];
        Mixtures = mixtures.States.Keys.Where(run => run.State.Kind == StateKind.Intermediate)
            .ToDictionary(run => run, run => new Routing([.. tops[run], .. bottoms[run]], [.. takers[run]]));
    }

    private Assignment[] FeedTakers { get; } = [];

    [Equipment] Connection[] Pipes { get; }
    [Block] Dictionary<Run, Routing> Mixtures { get; } = [];

    [Constraint]
    IEnumerable<Constraint> FromFeed => Pipes.Where(pipe => pipe.Pipe.From is null).Select(pipe =>
        pipe.Binary == FeedTakers.Where(taker => taker.Column == pipe.Pipe.To).Sum(taker => taker.Choice.Binary));

    // A column takes one mixture, so at most one route in the sum is used.
    [Constraint]
    IEnumerable<Constraint> BetweenColumns => Pipes.Where(pipe => pipe.Pipe.From is not null).Select(pipe =>
        pipe.Binary == Mixtures.Values.SelectMany(mixture => mixture.Between(pipe.Pipe.From!, pipe.Pipe.To)).Sum());
}

/// <summary>A pipe, which is paid for when a mixture goes through it.</summary>
[Equipment]
internal sealed partial class Connection(Pipe pipe) : Block
{
    public Pipe Pipe => pipe;

    public override string? Name => $"{pipe.From ?? "feed"} to {pipe.To}";

    [Cost] Expr Cost => pipe.Cost;
}
