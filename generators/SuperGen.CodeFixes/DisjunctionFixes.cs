using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Makes a list of bare comparisons one disjunction, or says that they all hold.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class DisjunctionFixes() : TextFixProvider("SG0206")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake)
    {
        if (mistake.Node is CollectionExpressionSyntax list)
            yield return Join(list.Elements.GetSeparators(), list.Elements.Count);
        else if (mistake.Node is InitializerExpressionSyntax initializer)
            yield return Join(initializer.Expressions.GetSeparators(), initializer.Expressions.Count);
        if (mistake.ReplaceAttribute(["Disjunction"], "Constraint", keepsArguments: false) is { } change)
            yield return new("Mark the member [Constraint]", "Constraint", change);
    }

    private static Fix Join(IEnumerable<SyntaxToken> commas, int items) => new(
        "Join the alternatives with '||'",
        "Join",
        commas.Take(items - 1).Select(comma => Replace(comma.SpanStart, comma.Span.End, comma.HasTrailingTrivia ? " ||" : " || ")));
}
