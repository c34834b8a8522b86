using static SuperGen.CodeFixes.Tests.FixTest;

namespace SuperGen.CodeFixes.Tests;

public class NonlinearFixTests
{
    [Fact]
    public Task Each_member_is_marked_once() => ChangesMembers(
        "[Cost] Expr Price => {|SG0101:X * X|} + {|SG0101:Expr.Sqrt(X)|} + Area;\nExpr Area => {|SG0101:Expr.Exp(X)|};",
        "[Cost, Nonlinear] Expr Price => X * X + Expr.Sqrt(X) + Area;\n[Nonlinear] Expr Area => Expr.Exp(X);");

    [Fact]
    public Task The_class_can_be_marked_instead() => Changes(
        "static class Curves\n{\n    static Expr Square(Var x) => {|SG0101:x * x|};\n}",
        "[Nonlinear]\nstatic class Curves\n{\n    static Expr Square(Var x) => x * x;\n}",
        choice: 1);
}
