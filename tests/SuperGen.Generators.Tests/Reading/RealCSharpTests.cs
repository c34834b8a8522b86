using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Reading;

/// <summary>Each model is compiled and run. The rows that it should write were worked out by hand.</summary>
public class RealCSharpTests
{
    [Fact]
    public void Nested_in_every_kind_of_type() => AssertCompiled("A.B.Outer+Pair+Point+IView`1+Inner", ["Cap: 2 X <= 3"], """
        using SuperGen;
        namespace A
        {
            namespace B
            {
                public static partial class Outer
                {
                    public partial record Pair(int Left)
                    {
                        public readonly partial record struct Point
                        {
                            public partial interface IView<T>
                            {
                                [Model]
                                public sealed partial class Inner : Model
                                {
                                    [Variable] private readonly Var X = new();
                                    [Constraint] private Constraint Cap => 2 * X <= 3;
                                }
                            }
                        }
                    }
                }
            }
        }
        """, typeArguments: $"[[{typeof(int).AssemblyQualifiedName}]]");

    [Fact]
    public void Generic_with_constraints() => AssertCompiled("Site", ["Line.Cap: 1 Line.Parts[a].Load 3 Line.Parts[b].Load <= 7"], """
        using SuperGen;
        [Model] public partial class Site : Model
        {
            [Block] Line<string, Part> Line { get; } = new(new() { ["a"] = new(1), ["b"] = new(3) });
        }
        [Block] public partial class Part(double size) : Block
        {
            [Variable] public Var Load { get; } = new();
            public Expr Room => size * Load;
        }
        [Block] public partial class Line<TKey, TPart>(Dictionary<TKey, TPart> parts) : Block where TKey : notnull where TPart : Part
        {
            [Block] IReadOnlyDictionary<TKey, TPart> Parts => parts;
            [Constraint] Constraint Cap => parts.Values.Sum(part => part.Room) <= 7;
        }
        """);

    [Fact]
    public void Derived_classes_write_their_bases_rows_first_and_an_override_once()
    {
        var build = TestBuild.Of("""
            using SuperGen;
            [Model] public abstract partial class Base : Model
            {
                [Variable] protected Var X { get; } = new();
                [Constraint] Constraint Own => X <= 1;
                [Constraint] protected virtual Constraint Replaced => X <= 2;
                [Constraint] protected abstract Constraint Supplied();
                [Constraint] protected Constraint Hidden => X <= 4;
                protected virtual Expr Share => X;
                protected abstract Constraint Late { get; }
                [Cost] Expr Paid => Share;
            }
            [Model] public sealed partial class Derived : Base
            {
                [Constraint] Constraint Own => X <= 10;
                [Constraint] protected override Constraint Replaced => X <= 20;
                protected override Constraint Supplied() => X <= 30;
                [Constraint] new Constraint Hidden => base.Hidden && X <= 40;
                protected override Expr Share => 5 * X;
                [Constraint] protected override Constraint Late => X <= 50;
            }
            """);

        Assert.Equal(
            ["Own: 1 X <= 1", "Replaced: 1 X <= 20", "Supplied: 1 X <= 30", "Hidden: 1 X <= 4", "Paid: 5 X + 0", "Own: 1 X <= 10", "Hidden: 1 X <= 4", "Hidden: 1 X <= 40", "Late: 1 X <= 50"],
            Rows.Of(build.Make("Derived")));
    }

    [Fact]
    public void Partial_class_whose_files_give_one_name_two_meanings() => AssertCompiled("Shop.Site", ["First: 1 X <= 3", "Later: 1 X <= 8", "Second: 1 X <= 6"], """
        using SuperGen;
        using Limits = Shop.Low;
        namespace Shop;
        static class Low { public const double Most = 3; }
        static class High { public const double Most = 4; }
        [Model] public partial class Site(double extra) : Model
        {
            public Site() : this(2) { }
            [Variable] Var X { get; } = new();
            [Constraint] Constraint First => X <= Limits.Most;
            [Constraint] private partial Constraint Later { get; }
        }
        """, """
        namespace Shop
        {
            using SuperGen;
            using Limits = High;
            partial class Site
            {
                [Constraint] Constraint Second => X <= Limits.Most + extra;
                private partial Constraint Later => X <= 2 * Limits.Most;
            }
        }
        """);

    [Fact]
    public void Aliases_and_static_usings() => AssertCompiled("Site", ["Either: 1 X <= 2", "Either: 1 X >= 4", "Paid: 3 X + 1"], """
        global using Root = SuperGen.ModelAttribute;
        global using static System.Math;
        using Rule = SuperGen.ConstraintAttribute;
        using Linear = SuperGen.Expr;
        using Pair = (double Slope, double Start);
        using S = SuperGen;
        using static SuperGen.Constraint;
        using static SuperGen.Expr;
        [Root] public partial class Site : S.Model
        {
            Pair line = (3, 1);
            [S.Variable] S::Var X { get; } = new();
            [Rule] S.Constraint Either => Any(X <= Sqrt(4), X >= Abs(-4));
            [global::SuperGen.CostAttribute] Linear Paid => Sum(((Pair)line).Slope * X, line.Start);
        }
        """);

    [Fact]
    public void Keywords_as_names() => AssertCompiled("namespace.class", ["if: 2 int <= 1", "base[0]: 1 int >= 2", "rows: 3 int + 0", "members: 1 int + 0"], """
        using SuperGen;
        namespace @namespace;
        [Model] public partial class @class(double @double) : Model
        {
            public @class() : this(2) { }
            [Variable] Var @int { get; } = new();
            Expr @this => @double * @int;
            [Constraint] Constraint @if => @this <= 1;
            [Constraint] IEnumerable<Constraint> @base() => new[] { @double }.Select(@in => @int >= @in);
            [Cost] Expr rows => 3 * @int;
            [Cost] Expr members => @int;
        }
        """);

    [Fact]
    public void Users_types_with_the_names_of_ours() => AssertCompiled("Club.Site", ["Cap: 1 X <= 5"], """
        using SuperGen;
        namespace Club;
        class Member; class MemberRole; class RowWriter; class MemberReader; class System; class Enumerable; class SuperGen;
        class CostAttribute : Attribute;
        [Model] public partial class Site : Model
        {
            double[] limits = [5];
            [Variable] Var X { get; } = new();
            [Cost] Expr NotOurs => X;
            [Constraint] Constraint Cap => X <= limits.Zip(limits, (a, b) => a).Sum(limit => (Expr)limit);
        }
        """);

    [Fact]
    public void Classes_whose_names_differ_in_case_arity_or_namespace() => AssertCompiled("Site", ["Paid: + 1"], """
        using SuperGen;
        [Model] public partial class Site : Model { [Cost] Expr Paid => 1; }
        [Model] public partial class SITE : Model { [Cost] Expr Paid => 2; }
        [Model] public partial class Site<T> : Model { [Cost] Expr Paid => 3; }
        namespace Other { [Model] public partial class Site : Model { [Cost] Expr Paid => 4; } }
        [Model] public partial class Größe : Model { [Cost] Expr Maß => 5; }
        """);

    [Fact]
    public void Every_kind_of_member() => AssertCompiled("Site", ["Cap: 1 Kept 1 Grid[1,0] 1 Pairs[k] 1 Lazy <= 1", "Method: 1 Lazy + 0"], """
        using SuperGen;
        public interface ICapped { Constraint Cap { get; } }
        [Model] public partial class Site : Model, ICapped
        {
            [field: Variable] Var Kept { get; } = new();
            [Variable] readonly Var[,] Grid = { { new() }, { new() } };
            [Variable] readonly List<KeyValuePair<string, Var>> Pairs = [new("k", new())];
            [Variable] Var Lazy => field ??= new();
            [Constraint] Constraint ICapped.Cap => Kept + Grid[1, 0] + Pairs[0].Value + Lazy <= 1;
            [Cost] Expr Method() => Lazy;
            Expr Method(double scale = 2) => scale * Lazy;
        }
        """);

    [Fact]
    public void A_model_split_over_two_assemblies()
    {
        var library = TestBuild.Of("""
            using SuperGen;
            namespace Parts;
            [Block] public partial class Pump(double head) : Block
            {
                [Variable] public Var Rate { get; } = new();
                public Expr Power => head * Rate;
                public Expr Spare { get; } = 1;
                [Constraint] Constraint Cap => Power <= 8;
                [Cost] protected virtual Expr Price => 1;
            }
            """);
        var client = library.UsedBy("""
            using SuperGen;
            [Block] public partial class BigPump() : Parts.Pump(4)
            {
                [Cost] protected override Expr Price => 9;
                [Constraint] Constraint Least => Rate >= Spare;
            }
            [Model] public partial class Site : Model
            {
                [Block] BigPump Pump { get; } = new();
                [Minimize] Expr Bill => 2 * Pump.Power;
            }
            """);

        Assert.Equal(["Bill: 8 Pump.Rate + 0", "Pump.Cap: 4 Pump.Rate <= 8", "Pump.Price: + 9", "Pump.Least: 1 Pump.Rate >= 1"], Rows.Of(client.Make("Site")));
        Assert.Equal(["the property 'Power'"], client.Fallbacks().Where(found => found.Member == "Site.Bill").Select(found => found.Construct));
    }

    [Fact]
    public void Members_that_use_file_local_types_run_as_plain_code()
    {
        var build = TestBuild.Of("""
            using SuperGen;
            file static class Units { public static double Tonnes(this int count) => 1000 * count; }
            [Model] public partial class Site : Model
            {
                [Variable] Var X { get; } = new();
                [Constraint] Constraint Most => X <= 2.Tonnes();
                [Constraint] Constraint Least => X >= 1;
            }
            """);

        Assert.Equal(["Most: 1 X <= 2000", "Least: 1 X >= 1"], Rows.Of(build.Make("Site")));
        Assert.Equal(["the file-local name 'Tonnes'"], build.Fallbacks().Select(found => found.Construct));
    }

    [Fact]
    public void Warnings_in_the_users_code_are_not_repeated() => AssertCompiled("Site", ["Paid: 2 X + 0"], """
        using SuperGen;
        using SuperGen;
        [Model] public partial class Site : Model
        {
            [Obsolete] double Old => 2;
            [Variable] public Var? X { get; } = new();
            [Cost] public Expr Paid() { var unused = 1; return Old * X; }
        }
        """);

    [Fact]
    public void A_sum_of_three_thousand_terms_written_out() => AssertCompiled("Site", ["Paid: 3000 X + 0"], $$"""
        using SuperGen;
        [Model] public partial class Site : Model
        {
            [Variable] readonly Var X = new();
            [Cost] Expr Paid => {{string.Join(" + ", Enumerable.Repeat("X", 3000))}};
        }
        """);

    private static void AssertCompiled(string model, string[] rows, string source, string otherFile = "", string typeArguments = "")
    {
        var build = TestBuild.Of(source, otherFile);
        Assert.Equal(rows, Rows.Of(build.Make(model + typeArguments)));
        Assert.Empty(build.Fallbacks());
        Assert.DoesNotContain(build.Generated, file => file.ToString().Contains("rows.Read(", StringComparison.Ordinal));
    }
}
