using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Lowering;

/// <summary>Members to try, each in a model of its own. They are compiled together, because a compilation is slow.</summary>
internal sealed class CaseBook : IEnumerable<string>
{
    /// <summary>What the members have to work with. The numbers are made up, and chosen so that the order of operations shows in the last bit.</summary>
    public const string Setting = """
        using System.Collections.Immutable;
        using SuperGen;

        public readonly record struct Tonnes(double Value)
        {
            public static implicit operator double(Tonnes mass) => mass.Value;
            public static double operator *(double factor, Tonnes mass) => 1000;
        }

        [Disjunct]
        public partial class Unit(double heat) : Block
        {
            [Variable] public Var Load { get; } = new(max: 9);
            public double Heat => heat;
            public Expr Duty => heat * Load + 0.3 * Binary;
            public Constraint IsSmall => Load <= heat;
            public virtual Expr Open => 2 * Load;
            public Expr Helped => Twice(Load);
            private static Expr Twice(Expr value) => 2 * value;
        }

        [Model]
        public abstract partial class Setting : Model
        {
            [State] public State Feed { get; } = State.Feed(max: 4);
            [Variable] public Var X { get; } = new(max: 10);
            [Variable] public Var Y { get; } = new(max: 10);
            [Variable] public Var[] V { get; } = [new(max: 1), new(max: 2), new(max: 3)];
            [Variable] public BoolVar On { get; } = new();
            [Disjunct] public Unit[] Units { get; } = [new(0.7), new(1.3)];
            protected double A = 0.1, B = 0.7, C = 1.3;
            protected double[] Prices = [0.1, 0.7, 1.9];
            protected int Count = 3;
            protected Dictionary<string, double> Limits = new() { ["a"] = 1.1, ["b"] = 2.3 };
            protected Expr Helper(double factor) => factor * X + Y;
            protected Constraint Rule() => X <= 1 || Y <= 1;
            protected IEnumerable<Constraint> Rules() => [X <= 2, Y <= 3];
            protected double Price(int index) => Prices[index];
        }

        """;

    private readonly List<(string Members, string[] Fallbacks)> cases = [];
    private readonly Lazy<TestBuild> build;

    public CaseBook() => build = new(() => TestBuild.Of([Setting, .. cases.Select((entry, index) => SourceOf(entry.Members, index))]));

    public TheoryData<string> Members => [.. this];

    public static string SourceOf(string members, int index = 0) =>
        $"using System.Collections.Immutable;\nusing SuperGen;\n\n[Model]\npublic partial class Case{index} : Setting\n{{\n{members}\n}}\n";

    /// <param name="members">The members of the model.</param>
    /// <param name="fallbacks">The constructs in them that run as plain C#.</param>
    public void Add(string members, params ReadOnlySpan<string> fallbacks) => cases.Add((members, [.. fallbacks]));

    public void Check(string members)
    {
        var index = cases.FindIndex(entry => entry.Members == members);
        Assert.NotEmpty(Rows.Of(build.Value.Make($"Case{index}")));
        var fallbacks = build.Value.Fallbacks($"Case{index}");
        Assert.Equal(cases[index].Fallbacks, fallbacks.Select(fallback => fallback.Construct));
        if (fallbacks.Count == 0)
            Assert.DoesNotContain("rows.Read(", build.Value.GeneratedFor($"Case{index}"), StringComparison.Ordinal);
    }

    public IEnumerator<string> GetEnumerator() => cases.Select(entry => entry.Members).GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
