using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class AlgebraTests
{
    private const string Decisions = """
        [Variable] Var X { get; } = new(max: 9);
        [Variable] Var Y { get; } = new(max: 9);
        [Variable] BoolVar A { get; } = new();
        [Variable] BoolVar B { get; } = new();
        [Variable] BoolVar C { get; } = new();

        """;

    [Theory]
    [InlineData("SG0101", "[Cost] Expr E => 1 + «X * Y»;")]
    [InlineData("SG0101", "[Cost] Expr E => «X * Y» * X;")]
    [InlineData("SG0101", "[Cost] Expr E => «1 / X»;")]
    [InlineData("SG0101", "[Cost] Expr E => «A.Binary * (X + 1)»;")]
    [InlineData("SG0101", "Expr Total => X + Y; [Cost] Expr E => «Total * X»;")]
    [InlineData("SG0101", "[Cost] Expr E() { var sum = X + Y; «sum *= X»; return sum; }")]
    [InlineData("SG0101", "[Cost] Expr E => new[] { X, Y }.Sum(v => «v * v»);")]
    [InlineData("SG0102", "[Constraint] Constraint R => «X < 3»;")]
    [InlineData("SG0102", "[Constraint] Constraint R => X <= 1 || «X > Y»;")]
    [InlineData("SG0102", "[Constraint] Constraint R => «X != Y»;")]
    [InlineData("SG0103", "[Cost] Expr E => «X <= 3» ? X : Y;")]
    [InlineData("SG0103", "[Cost] Expr E => «X < 3» ? X : Y;")]
    [InlineData("SG0103", "void Show() { if («A && !B») Console.WriteLine(); }")]
    [InlineData("SG0103", "void Wait() { while («A») { } }")]
    [InlineData("SG0103", "int Pick() => n switch { 1 when «A» => 1, _ => 0 };")]
    [InlineData("SG0103", "void Show(Var? v) { if («v == null») Console.WriteLine(); }")]
    [InlineData("SG0103", "Expr Or0(Var? v) => «null != v» ? v : 0;")]
    [InlineData("SG0104", "[Cost] Expr E => «1 / 2» * X;")]
    [InlineData("SG0104", "[Cost] Expr E => X * (0.5 * («n / 24»));")]
    [InlineData("SG0104", "[Cost] Expr E => «1 / 2» / 3 * X;")]
    [InlineData("SG0104", "[Constraint] Constraint R => X <= «3 / 4»;")]
    [InlineData("SG0105", "[Variable] Var Z { get; } = «new(min: 5, max: 1)»;")]
    [InlineData("SG0105", "[Variable] Var Z { get; } = «Var.Integer(max: -1)»;")]
    [InlineData("SG0105", "static object Make() => «State.Feed(1, 3, 2)»;")]
    [InlineData("SG0106", "[Logic] Proposition P => «A ^ B ^ C»;")]
    [InlineData("SG0106", "[Logic] Proposition P => A.Implies(«A ^ B ^ C ^ !A»);")]
    public void A_slip_is_one_finding(string id, string members) => Finds(id, Model(Decisions + members));

    [Theory]
    [InlineData("[Cost] Expr E => 2 * X * n / 3 + Y / 2 - X * 1 / 2;")]
    [InlineData("Expr Rate => 2.5; [Cost] Expr E => Rate * X + Y / Rate;")]
    [InlineData("Expr Scaled(Expr factor) => factor * X; [Cost] Expr E => Scaled(2);")]
    [InlineData("[Cost] Expr E() { Expr factor = X; factor = 2; return factor * Y; }")]
    [InlineData("[Constraint] Constraint R => n < 3 && n != 1 ? X <= 1 || Y >= 2 : X == Y && X >= 0;")]
    [InlineData("bool Known(Var? v, Block? b, Solution s) => v is null || b == null || s[A] || s[X] > 1;")]
    [InlineData("[Cost] Expr E => 1.0 / 2 * X + 4 / 2 * X + (double)n / 2 * X + new[] { X, Y }[n / 2] + Math.Floor((double)(n / 2)) * Y;")]
    [InlineData("[Constraint] Constraint R => X + Y <= n / 2;")]
    [InlineData("[Variable] Var[] Z { get; } = [new(2, 2), new(min: -5, max: -1), new(min: 5, max: n)];")]
    [InlineData("[Logic] Proposition[] P => [A ^ B, (A ^ B) ^ C]; bool Odd => flag ^ flag ^ true;")]
    public void Near_misses_give_nothing(string members) => IsSilent(Model(Decisions + members));

    [Theory]
    [InlineData("SG0101", "[Cost] Expr E => «X * Y»;")]
    [InlineData("SG0102", "[Constraint] Constraint R => «X > Y»;")]
    [InlineData("SG0105", "[Variable] Var Z { get; } = «new(min: 1.5, max: 1)»;")]
    public void Build_uses_the_same_words(string id, string members) => Finds(id, Model(Decisions + members)).AsBuildDoes();

    [Fact]
    public void A_condition_is_found_in_top_level_code() => new Analyzed(
        """
        var plant = new Unit();
        if («plant») Console.WriteLine();
        """).HasOnly(
        "SG0103",
        "'plant' is a proposition for the solver, so as a C# condition it is never true. Read it from a solution with solution[...], or state it in the model with Implies.");

    [Fact]
    public void Bounds_that_come_through_a_constructor_are_reported_where_they_are_given() => Finds("SG0105", Model(
        "[Block] Tank «Small» { get; } = new(most: 1, least: 5);",
        "[Block] partial class Tank(double least, double most) : Block { [Variable] Var Level { get; } = new(least, most); }")).AsBuildDoes();
}
