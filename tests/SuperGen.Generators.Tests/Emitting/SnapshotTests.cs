using System.Runtime.CompilerServices;
using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Emitting;

public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Fact]
    public Task Plant() => VerifyGenerated(Examples.Plant);

    [Fact]
    public Task Strip() => VerifyGenerated(Examples.Strip);

    [Fact]
    public Task Compression() => VerifyGenerated(Examples.Compression);

    [Fact]
    public Task Settings() => VerifyGenerated("""
        using SuperGen;

        [Model(Connected = true)]
        public partial class Site : Model
        {
            [Task] public Block? AsItsClassSays { get; init; }
            [Task(Permanent = false)] public Block? Conditional { get; init; }
            [Inlet(Optional = true)] public Flow? Spare { get; init; }
            [Shared] public string Unit => "E-101";
            [Disjunction(Exclusive = false)] public Block[] OneList => [];
            [Disjunction] public Block[,] OneGrid => new Block[0, 0];
            [Disjunction] public Block[][] ManyLists => [];
            [Disjunction] public IReadOnlyDictionary<string, List<Block>> KeyedLists => new Dictionary<string, List<Block>>();
        }
        """);

    [Fact]
    public Task Constructs() => VerifyGenerated("""
        using SuperGen;

        namespace Shop;

        [Block]
        public partial class Store(double[] prices, double capacity, int mode) : Block
        {
            [Variable] public Var[] Stock { get; } = [.. prices.Select(_ => new Var())];
            [Variable] public BoolVar Chilled { get; } = new();

            public Expr Worth => Stock.Select((stock, i) => prices[i] * stock).Sum();

            [Cost] Expr Upkeep => mode switch { 0 => 0, 1 => Worth / 100, _ => capacity * (Chilled.Binary + 0.5) };
            [Constraint] Constraint Cold => Chilled.Implies(Stock.Sum() + Spoiled() <= capacity);
            [Constraint] IEnumerable<Constraint> Dear => from i in Enumerable.Range(0, prices.Length) where prices[i] > 9 select Stock[i] <= 1;

            private Expr Spoiled() => 0.1 * Stock[0];
        }
        """, """
        using SuperGen;
        using static System.Math;

        namespace Shop;

        public partial class Store
        {
            [Constraint]
            Constraint Fits()
            {
                Expr room = 0;
                for (var i = 0; i < Stock.Length; i++)
                    room += Sqrt(prices[i]) * Stock[i];
                return capacity > 0 ? room <= capacity : room == 0;
            }
        }
        """);

    [Fact]
    public Task Functions() => VerifyGenerated("""
        using SuperGen;
        using static SuperGen.Expr;

        [Equipment]
        public partial class Exchanger(double u, Var difference) : Block
        {
            [Variable(Measure = "kW")] public Var Duty { get; } = new(max: 2800);
            [Variable(Measure = "m2", IsSize = true)] public Var Area { get; } = new(max: 600);

            [Constraint, Nonlinear] Constraint Transfer => Duty == u * Area * difference;
            [Cost(Capital = true), Nonlinear] Expr Capital => 5500 + 150 * Pow(Area, 0.6);
            [Cost] Expr Trim => 2 * Max(0, Duty - 2000);
            [Result("\"t\"/yr")] Expr Emissions => 0.2 * Duty;
        }
        """);

    private static async Task VerifyGenerated(params string[] sources)
    {
        var build = TestBuild.Of(sources);
        Assert.Empty(build.ComplaintsAboutGenerated());
        await Verify(build.Driver).UseDirectory("Snapshots");
    }
}
