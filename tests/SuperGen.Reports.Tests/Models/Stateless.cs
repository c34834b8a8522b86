namespace SuperGen.Reports.Tests.Models;

/// <summary>No states. The best is Far: 2 × 8 − 3 = 13, against Near's 2 × 2 − 1 = 3.</summary>
[Model]
public partial class Sites(Action? onRead = null) : Model
{
    [Variable] public Var X { get; } = new(max: 10);
    [Disjunct] public Site Near => field ??= new(X, reach: 2, rent: 1);
    [Disjunct] public Site Far => field ??= new(X, reach: 8, rent: 3);
    [Disjunction] Block[] Where => [Near, Far];
    [Maximize] Expr Gain => 2 * X;
    [Constraint] Constraint Cap => X <= Most();

    private double Most()
    {
        onRead?.Invoke();
        return 9;
    }
}

[Disjunct]
public partial class Site(Var x, double reach, double rent) : Block
{
    [Constraint] Constraint Within => x <= reach;
    [Cost] Expr Rent => rent;
}

/// <summary>No blocks either. Unbounded when the cap is null.</summary>
[Model]
public partial class Growth(double? cap, Action? onBuild = null) : Model
{
    [Variable] public Var X { get; } = new();
    [Maximize] Expr Gain => 3 * X;

    [Constraint]
    IEnumerable<Constraint> Cap => Capped();

    private IEnumerable<Constraint> Capped()
    {
        onBuild?.Invoke();
        if (cap is { } most)
            yield return X <= most;
    }
}

/// <summary>Strip packing with made-up boxes: a design comes at once, and its proof takes hours.</summary>
[Model]
public partial class Strip(int count) : Model
{
    private readonly (double Length, double Width)[] boxes = [.. Enumerable.Range(0, count).Select(i => (2.0 + i * 7 % 5, 2.0 + i * 5 % 4))];

    [Variable] public Var Length { get; } = new(max: 7 * count);
    [Variable] public Var[] X { get; } = [.. Enumerable.Range(0, count).Select(_ => new Var())];
    [Variable] public Var[] Y => field ??= [.. boxes.Select(box => new Var(max: 11 - box.Width))];

    [Minimize] Expr Objective => Length;
    [Constraint] IEnumerable<Constraint> Inside => boxes.Select((box, i) => X[i] + box.Length <= Length);

    [Disjunction]
    IEnumerable<Constraint> Apart()
    {
        for (var i = 0; i < boxes.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                yield return X[i] + boxes[i].Length <= X[j] || X[j] + boxes[j].Length <= X[i]
                          || Y[i] + boxes[i].Width <= Y[j] || Y[j] + boxes[j].Width <= Y[i];
            }
        }
    }
}
