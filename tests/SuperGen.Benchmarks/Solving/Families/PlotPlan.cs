namespace SuperGen.Benchmarks.Solving;

/// <summary>Where to put equipment on a plot, without overlap, so that the pipes between them cost least.</summary>
[Model]
internal sealed partial class PlotPlan((double Length, double Width)[] items, (int From, int To, double Price)[] pipes, double side) : Model
{
    [Variable] Var[] X { get; } = [.. items.Select(item => new Var(item.Length / 2, side - item.Length / 2))];
    [Variable] Var[] Y { get; } = [.. items.Select(item => new Var(item.Width / 2, side - item.Width / 2))];
    [Variable] Var[] Along { get; } = [.. pipes.Select(_ => new Var())];
    [Variable] Var[] Across { get; } = [.. pipes.Select(_ => new Var())];

    [Constraint]
    IEnumerable<Constraint> Lengths => pipes.Select((pipe, index) =>
        Along[index] >= X[pipe.From] - X[pipe.To] && Along[index] >= X[pipe.To] - X[pipe.From]
        && Across[index] >= Y[pipe.From] - Y[pipe.To] && Across[index] >= Y[pipe.To] - Y[pipe.From]);

    [Cost] Expr Piping => pipes.Select((pipe, index) => pipe.Price * (Along[index] + Across[index])).Sum();

    [Disjunction]
    IEnumerable<Constraint> Apart()
    {
        for (var i = 0; i < items.Length; i++)
            for (var j = 0; j < i; j++)
            {
                var along = (items[i].Length + items[j].Length) / 2;
                var across = (items[i].Width + items[j].Width) / 2;
                yield return X[i] + along <= X[j] || X[j] + along <= X[i] || Y[i] + across <= Y[j] || Y[j] + across <= Y[i];
            }
    }

    /// <summary>Each item is piped to an earlier one.</summary>
    public static PlotPlan Make(int items, Draw draw) => new(
        Draw.Many(items, _ => (draw.Between(2, 9), draw.Between(2, 9))),
        Draw.Many(items - 1, pipe => (pipe + 1, draw.Whole(Math.Max(0, pipe - 2), pipe), draw.Between(50, 400))),
        side: 30);
}
