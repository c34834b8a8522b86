using static SuperGen.Generators.Tests.Analysis.Analyzed;

namespace SuperGen.Generators.Tests.Analysis;

public class ClassShapeTests
{
    [Theory]
    [InlineData("SG0001", "[Model] class «P» : Model;")]
    [InlineData("SG0001", "class «Outer» { [Task] partial class A : Block; [Task] partial class B : Block; }")]
    [InlineData("SG0001", "record «Outer» { partial class Middle { [Task] partial class A : Block; } }")]
    [InlineData("SG0002", "[Task] partial class «T»; [Model] partial class P : Model { [Task] T Held { get; } = new(); }")]
    [InlineData("SG0002", "[Model] partial class «P» : Block;")]
    [InlineData("SG0002", "[Task] partial class «T» : Model;")]
    [InlineData("SG0002", "[Task] partial class «T»; [Task] partial class Derived : T;")]
    [InlineData("SG0002", "partial class T; [Task] partial class «T»;")]
    [InlineData("SG0003", "[Task] record «T»;")]
    [InlineData("SG0003", "[Task] partial struct «T» { [Variable] Var X => null!; }")]
    [InlineData("SG0003", "[Task] static partial class «T»;")]
    [InlineData("SG0003", "[Task] file partial class «T» : Block;")]
    [InlineData("SG0006", "partial class «T» : Block { [Variable] Var X { get; } = new(); [Cost] Expr C => X; }")]
    public void A_class_that_cannot_be_generated_is_one_finding(string id, string source) => Finds(id, source);

    [Theory]
    [InlineData("[Task] partial record «T» : Block;")]
    [InlineData("[Task] partial struct «T» : Block;")]
    public void A_declaration_that_the_compiler_refuses_is_still_explained(string source) => new Analyzed(source).HasOnly("SG0003");

    [Theory]
    [InlineData("partial class «T» : Model { [Cost] Expr C => 1; }", "Model")]
    [InlineData("partial class «T»(State s) : Block { [Inlet] Flow F { get; } = new(s); }", "Task")]
    [InlineData("partial class «T» : Block { [Cost] Expr C => 1; } [Model] partial class P : Model { [Equipment] T[] Held { get; } = [new()]; }", "Equipment")]
    [InlineData("partial class «T» : Block { [Cost] Expr C => 1; }", "Block")]
    public void A_class_with_no_attribute_is_told_the_likely_one(string source, string kind) =>
        Finds("SG0006", source, $"'T' has no attribute, so its members are left out of the model. Mark the class [{kind}].");

    [Theory]
    [InlineData("class Plain { class Inner; } class Helper : Block;")]
    [InlineData("static partial class Outer { [Task] partial class A : Block; }")]
    [InlineData("abstract class Base : Block; [Task] partial class T<TData> : Base;")]
    [InlineData("[Task] partial class T : Block; class Renamed : T;")]
    [InlineData("[Block] partial class T : Block { [Disjunct] partial class Inner : Block; }")]
    [InlineData("namespace Other { class TaskAttribute : Attribute; [Task] struct T; }")]
    public void Sound_classes_give_nothing(string source) => IsSilent(source);

    [Fact]
    public void A_base_that_does_not_resolve_is_left_to_the_compiler() => Assert.Empty(new Analyzed("[Task] partial class T : Blok;").Findings);
}
