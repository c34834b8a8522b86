using SuperGen;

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
}
