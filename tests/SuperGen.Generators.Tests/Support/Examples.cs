namespace SuperGen.Generators.Tests.Support;

/// <summary>The three models that introduce the language.</summary>
internal static class Examples
{
    public static readonly string Plant = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "Plant.cs")).TrimEnd();

    public const string Strip = """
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
        """;

    public const string Compression = """
        using SuperGen;

        [Task]
        public partial class Compression(State from, State to) : Block
        {
            [Inlet] public Flow In { get; } = new(from);
            [Outlet] public Flow Out { get; } = new(to);
            [Constraint] Constraint Balance => Out == In;

            [Equipment] public Machine Small => field ??= new(this, capacity: 4, price: 100);
            [Equipment] public Machine Large => field ??= new(this, capacity: 20, price: 260);
            [Disjunction] Block[] Choice => [Small, Large];
        }

        [Equipment]
        public partial class Machine(Compression task, double capacity, double price) : Block
        {
            [Constraint] Constraint Fits => task.In <= capacity;
            [Cost] Expr Cost => price;
        }
        """;
}
