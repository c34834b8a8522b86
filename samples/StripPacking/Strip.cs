// Put boxes on a strip, unrotated and without overlap, and use as little of its length as possible.
//
// Data: Pyomo's examples/gdp/strip_packing (BSD-3-Clause). Its tests give 11 for four boxes. It publishes no optimum
// for eight, but no two of the last three fit side by side, so their 11 cannot be beaten.
using SuperGen;

namespace Samples;

[Model]
public partial class Strip(double width, (double Length, double Width)[] boxes) : Model
{
    [Variable] public Var Length { get; } = new(max: boxes.Sum(b => b.Length));
    [Variable] public Var[] X { get; } = [.. boxes.Select(_ => new Var())];
    [Variable] public Var[] Y { get; } = [.. boxes.Select(b => new Var(max: width - b.Width))];

    [Minimize] Expr Objective => Length;
    [Constraint] IEnumerable<Constraint> Inside => boxes.Select((b, i) => X[i] + b.Length <= Length);

    [Disjunction]
    IEnumerable<Constraint> Apart()
    {
        for (var i = 0; i < boxes.Length; i++)
            for (var j = 0; j < i; j++)
                yield return X[i] + boxes[i].Length <= X[j] || X[j] + boxes[j].Length <= X[i]
                          || Y[i] + boxes[i].Width <= Y[j] || Y[j] + boxes[j].Width <= Y[i];
    }

    public IReadOnlyList<(double Length, double Width)> Boxes => boxes;

    public static Strip Four() => new(10, [(6, 6), (8, 3), (5, 4), (3, 2)]);

    public static Strip Eight() => new(10, [(4, 3), (3, 3), (2, 2), (2, 2), (3, 3), (3, 5), (4, 7), (4, 7)]);
}
