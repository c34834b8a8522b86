using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Turns a constraint or a proposition into the C# condition that was meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ConditionFixes() : TextFixProvider("SG0103")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake)
    {
        if (mistake.Node is BinaryExpressionSyntax test && new[] { test.Left, test.Right }.FirstOrDefault(side => side.IsKind(SyntaxKind.NullLiteralExpression)) is { } none)
        {
            var pattern = test.IsKind(SyntaxKind.EqualsExpression) ? "is null" : "is not null";
            return [new($"Use '{pattern}'", "Null", new TextChange(test.Span, $"{(none == test.Left ? test.Right : test.Left)} {pattern}"))];
        }

        return mistake.Node is not ExpressionSyntax condition ? [] :
            from solution in SolutionsInScope(mistake)
            let values = ValuesIn(condition, mistake.Model)
            where values is not null
            select new Fix($"Read it from '{solution}'", $"Read {solution}", values.SelectMany(value => Surround(value, $"{solution}[", "]")));
    }

    /// <summary>The latest first.</summary>
    private static IEnumerable<string> SolutionsInScope(Mistake mistake) => mistake.Model.LookupSymbols(mistake.Node.SpanStart)
        .Where(symbol => Mistake.IsOurs(symbol switch
        {
            ILocalSymbol local when local.Locations[0].SourceSpan.End < mistake.Node.SpanStart => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            _ => null,
        }, "Solution"))
        .OrderByDescending(symbol => symbol.Locations.FirstOrDefault()?.SourceSpan.Start)
        .Select(symbol => symbol.Name);

    /// <returns>The propositions and expressions to look up, or null for a constraint that is not written out here.</returns>
    private static List<ExpressionSyntax>? ValuesIn(ExpressionSyntax part, SemanticModel model)
    {
        var type = model.GetTypeInfo(part).Type;
        if (!Mistake.IsOurs(type, "Constraint"))
            return Mistake.IsOurs(type, "Proposition") || Mistake.IsOurs(type, "Expr") ? [part] : [];
        return part switch
        {
            ParenthesizedExpressionSyntax inner => ValuesIn(inner.Expression, model),
            BinaryExpressionSyntax both when ValuesIn(both.Left, model) is { } left && ValuesIn(both.Right, model) is { } right => [.. left, .. right],
            _ => null,
        };
    }
}
