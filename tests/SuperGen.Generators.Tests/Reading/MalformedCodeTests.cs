extern alias generators;

using generators::SuperGen.Generators.Lowering;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SuperGen.Generators.Tests.Lowering;
using SuperGen.Generators.Tests.Support;

namespace SuperGen.Generators.Tests.Reading;

/// <summary>On wrong or half-typed code the generator neither throws nor adds an error of its own. <see cref="TestBuild"/> checks the first.</summary>
public class MalformedCodeTests
{
    [Theory]
    [InlineData("[Model] class Site : Model { }")]
    [InlineData("class Outer { [Model] partial class Site : Model { } }")]
    [InlineData("[Model] partial class Site : Model { } class Site { }")]
    [InlineData("[Task] partial record Site;")]
    [InlineData("[Task] partial struct Site;")]
    [InlineData("[Task] partial class Site;")]
    [InlineData("[Task] partial class Site : Missing;")]
    [InlineData("[Task] static partial class Site;")]
    [InlineData("[Task] file partial class Site : Block;")]
    [InlineData("[Task] partial class : Block { }")]
    public void A_class_that_cannot_be_a_block_gets_nothing(string source) => Assert.Empty(TestBuild.Of($"using SuperGen; {source}").Generated);

    [Theory]
    [InlineData("[Constraint] static Constraint R => null!; [Constraint] Constraint With(int i) => X <= i; [Cost] Expr Of<T>() => 1; [Cost] void None() { }")]
    [InlineData("[Cost] Expr Set { set { } } [Cost] Expr this[int i] => X; [Cost] ReadOnlySpan<Expr> Span => []; [Cost] unsafe int* Raw => null;")]
    [InlineData("[Cost] Expr R => X; [Cost] Expr R => Y; [Cost] Expr S() => X; [Cost] Expr S() => Y; public Expr T => X; public Expr T => Y;")]
    [InlineData("[Cost, Cost, Minimize, Constraint] Expr R => X; [Model] Expr S => X; [Variable] string Text => \"\"; [Cost] Missing T => 1;")]
    [InlineData("[Task(Permanent = 3)] Unit U => null!; [Task(Permanent = true, Permanent = false, Other = true)] Unit W => null!;")]
    [InlineData("[Cost] Expr R() { double d; return d * X; }")]
    [InlineData("[Cost] Expr R() { var d = d + 1.0; double e = e + 1; return e * X; }")]
    [InlineData("[Cost] Expr R() { foreach (var p in Prices) p = 2; X + Y; return X; }")]
    [InlineData("[Cost] Expr R() { switch (Count) { case 1: A = 1; case 1: break; } return X; }")]
    [InlineData("[Cost] Expr R() { break; return 1 / 0 * X; }")]
    [InlineData("[Cost] Expr R => (Count is int n || true) ? n * X : Y;")]
    [InlineData("[Cost] Expr R => Count switch { _ => X, 1 => Y };")]
    [InlineData("[Cost] Expr R => 0.5m; [Cost] Expr S => Units[0].heat * X; [Cost] public Expr T => Units[0].Missing; [Cost] Expr U => T + Units[0].Twice(X);")]
    public void Wrong_members_add_no_error(string members) => Assert.Empty(TestBuild.Of(CaseBook.Setting, CaseBook.SourceOf(members)).ComplaintsAboutGenerated());

    [Fact]
    public void Wrong_directives_and_attributes_add_no_error() => Assert.Empty(TestBuild.Of("""
        extern alias missing;
        using SuperGen;
        using System.Collec;
        using static System;
        using System.Math;
        using Twice = int;
        using Twice = long;
        using Many = System.Collections.Generic.List<Missing>;
        [Task, Block, Task] partial class Site : Block { [Cost] Expr Paid => 1; }
        [Task] partial class Site;
        """).ComplaintsAboutGenerated());

    public static TheoryData<string> Introductory => [Examples.Plant, Examples.Strip, Examples.Compression];

    [Theory, MemberData(nameof(Introductory))]
    public void Typing_an_example_adds_no_error(string example) =>
        AssertAddsNoError([.. Enumerable.Range(0, example.Length).Where(length => length % 23 < Effort.Rounds).Select(length => example[..length])]);

    [Fact]
    public void Mutated_members_add_no_error()
    {
        List<string> members =
            [.. ArithmeticTests.Book, .. SequenceTests.Book, .. StatementTests.Book, .. OrderTests.Book, .. NamingTests.Book, .. FunctionTests.Book];
        AssertAddsNoError([.. Enumerable.Range(0, 2 * Effort.Rounds * members.Count).Select(seed => Mutated(CaseBook.SourceOf(members[seed % members.Count]), new(seed)))]);
    }

    /// <summary>The source with one token dropped, doubled, or replaced by another of its tokens.</summary>
    private static string Mutated(string source, Random random)
    {
        var tokens = SyntaxFactory.ParseTokens(source).ToList();
        var (token, other) = (tokens[random.Next(10, tokens.Count)], tokens[random.Next(tokens.Count)]);
        var similar = tokens.Where(candidate => candidate.RawKind == token.RawKind).ToList();
        var text = random.Next(4) switch { 0 => "", 1 => $"{token} {token}", 2 => other.Text, _ => similar[random.Next(similar.Count)].Text };
        return $"{source[..token.SpanStart]} {text} {source[token.Span.End..]}";
    }

    // Each source gets a namespace of its own, so that one compilation serves for all.
    private static void AssertAddsNoError(List<string> sources)
    {
        var build = TestBuild.Of([CaseBook.Setting, .. sources.Select((source, index) => $"namespace Try{index};\n{source}")]);
        Assert.True(build.Generated.Count() > sources.Count / 2);
        var complaints = build.Generated
            .SelectMany(file => build.Output.GetSemanticModel(file).GetDiagnostics().Where(found => found.Severity >= DiagnosticSeverity.Warning).Take(1))
            .Select(found => $"{found.Id} {found.GetMessage(null)} for\n{SourceBehind(found.Location.SourceTree!)}")
            .ToList();
        Assert.True(complaints.Count == 0, string.Join('\n', complaints));
        Assert.Empty(build.Fallbacks().Where(found => found.Construct.StartsWith(MemberLowering.Unforeseen, StringComparison.Ordinal)).Select(found => $"{found.Location.SourceTree}").Take(1));

        string SourceBehind(SyntaxTree generated) => sources.Where((_, index) => generated.ToString().Contains($"namespace Try{index}\n", StringComparison.Ordinal)).FirstOrDefault("");
    }
}
