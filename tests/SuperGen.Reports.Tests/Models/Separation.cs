namespace SuperGen.Reports.Tests.Models;

/// <summary>All sharp splits of equal shares of some components, with made-up costs, and any number of choices without ports.</summary>
[Model]
public partial class Separation(int count, int extras = 0, int worthwhile = 2) : Model
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij";

    [State]
    public Dictionary<string, State> Mixtures { get; } = Runs(count).ToDictionary(
        run => run, run => run.Length == count ? State.Feed(min: 100 * count, max: 100 * count) : run.Length == 1 ? State.Product() : new State());

    [Task]
    public Cut[] Splits => field ??=
    [
        .. from run in Runs(count)
           from top in Enumerable.Range(1, run.Length - 1)
           select new Cut(Mixtures, run[..top], run[top..]) { Name = $"{run[..top]}/{run[top..]}" },
    ];

    [Equipment] public Option[] Matches { get; } = [.. Enumerable.Range(0, extras).Select(i => new Option(i < worthwhile ? -1 : 1))];

    private static IEnumerable<string> Runs(int count) =>
        from length in Enumerable.Range(1, count).Reverse()
        from first in Enumerable.Range(0, count - length + 1)
        select Letters.Substring(first, length);
}

[Task]
public partial class Cut(Dictionary<string, State> mixtures, string top, string bottom) : Block
{
    private readonly double whole = top.Length + bottom.Length;

    [Inlet] public Flow Feed { get; } = new(mixtures[top + bottom], min: 100 * (top + bottom).Length, max: 100 * (top + bottom).Length);
    [Outlet] public Flow Top { get; } = new(mixtures[top]);
    [Outlet] public Flow Bottom { get; } = new(mixtures[bottom]);

    [Constraint] Constraint Balance => whole * Top == top.Length * Feed && Top + Bottom == Feed;
    [Cost] Expr Cost => 50 + (top[0] * 31 + top.Length * 17 + bottom.Length * 7) % 43 + 0.3 * Feed;
}
