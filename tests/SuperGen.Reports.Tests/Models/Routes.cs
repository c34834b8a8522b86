namespace SuperGen.Reports.Tests.Models;

/// <summary>Parallel routes with the given names. Route i costs 10 (i + 1), and one of them must carry 5.</summary>
[Model]
public partial class Routes(params string[] names) : Model
{
    public static readonly string[] AwkwardNames =
        ["<b>&\"x", "</script><!--", "[red]]x[/]", @"back\n\", "`*a*` #1; |", "bell\a\u001b[31m", "Δ蒸留😀"];

    [State] public State Raw { get; } = State.Feed(max: 5);
    [State] public State Done { get; } = State.Product(min: 5);

    [Task]
    public Process[] Ways => field ??= [.. names.Select((name, i) => new Process(Raw, Done, 1, 10 * (i + 1), 0) { Name = name })];

    [Logic] Proposition One => Logic.Exactly(1, Ways);
}

/// <summary>A line of units that are all needed.</summary>
[Model]
public partial class Chain(int length) : Model
{
    [State]
    public State[] Stages { get; } = [State.Feed(max: 1), .. Enumerable.Range(1, length - 1).Select(_ => new State()), State.Product(min: 1)];

    [Task(Permanent = true)]
    public Process[] Steps => field ??= [.. Enumerable.Range(0, length).Select(i => new Process(Stages[i], Stages[i + 1], 1, 1, 0))];
}
