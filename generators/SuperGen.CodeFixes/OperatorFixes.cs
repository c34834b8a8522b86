using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Mends a strict comparison, a whole-number division and a chain of <c>^</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class OperatorFixes() : TextFixProvider("SG0102", "SG0104", "SG0106")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake) => mistake.Node is not BinaryExpressionSyntax binary ? [] : binary.Kind() switch
    {
        SyntaxKind.LessThanExpression or SyntaxKind.GreaterThanExpression =>
            [new($"Use '{binary.OperatorToken.Text}='", "Inclusive", Insert(binary.OperatorToken.Span.End, "="))],
        SyntaxKind.DivideExpression => [new("Divide as doubles", "Double", AsDouble(binary))],
        SyntaxKind.ExclusiveOrExpression => [new("Use Logic.Exactly(1, ...)", "Exactly", AsCount(binary, mistake.NameOf("Logic")))],
        _ => [],
    };

    private static IEnumerable<TextChange> AsDouble(BinaryExpressionSyntax division) =>
        new[] { division.Left, division.Right }.FirstOrDefault(side => side is LiteralExpressionSyntax && side.ToString().All(char.IsDigit)) is { } literal
            ? [Insert(literal.Span.End, ".0")]
            : division.Left is BinaryExpressionSyntax ? Surround(division.Left, "(double)(", ")") : [Insert(division.SpanStart, "(double)")];

    private static List<TextChange> AsCount(BinaryExpressionSyntax chain, string logic)
    {
        var changes = Surround(chain, $"{logic}.Exactly(1, ", ")").ToList();
        for (var link = chain; link.IsKind(SyntaxKind.ExclusiveOrExpression); link = link.Left as BinaryExpressionSyntax)
        {
            // The comma goes right after the part, so that a line break or a comment stays where it was.
            var startsLine = link.Left.GetTrailingTrivia().Any(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia));
            changes.AddRange(startsLine
                ? [Insert(link.Left.Span.End, ","), Replace(link.OperatorToken.SpanStart, link.OperatorToken.FullSpan.End, "")]
                : [Replace(link.Left.Span.End, link.OperatorToken.Span.End, ",")]);
        }

        return changes;
    }
}
