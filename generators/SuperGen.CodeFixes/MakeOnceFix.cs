using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Makes a member keep what it makes.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class MakeOnceFix() : TextFixProvider("SG0009")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake) =>
        Changes(mistake.Node, mistake.Model).ToList() is { Count: > 0 } changes ? [new("Make it once and keep it", "Keep", changes)] : [];

    private static IEnumerable<TextChange> Changes(SyntaxNode member, SemanticModel model)
    {
        switch (member)
        {
            case PropertyDeclarationSyntax { ExpressionBody: { Expression: not AssignmentExpressionSyntax and var value } arrow } when !UsesThis(value, model):
                return [new(arrow.ArrowToken.Span, "{ get; } ="), .. Finish(value, model)];
            case PropertyDeclarationSyntax property when BodyOf(property) is { } body:
                return Keep(body, "field", property.Type, model);
            case MethodDeclarationSyntax method when ((SyntaxNode?)method.Body ?? method.ExpressionBody) is { } body:
                var field = Unused($"{char.ToLowerInvariant(method.Identifier.ValueText[0])}{method.Identifier.ValueText.Substring(1)}", method, model);
                var mark = model.GetNullableContext(method.SpanStart).AnnotationsEnabled() ? "?" : "";
                var declaration = Insert(method.Span.End, $"{NewLineAt(method)}private {method.ReturnType.ToString().TrimEnd('?')}{mark} {field};");
                return ValueOf(body) is AssignmentExpressionSyntax ? Keep(body, field, method.ReturnType, model) : [.. Keep(body, field, method.ReturnType, model), declaration];
            default:
                return StoredValues(member, model).SelectMany(value => Finish(value, model));
        }
    }

    private static SyntaxNode? BodyOf(PropertyDeclarationSyntax property) => property.ExpressionBody
        ?? (property.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration)) is { } getter
            ? (SyntaxNode?)getter.Body ?? getter.ExpressionBody
            : null);

    private static ExpressionSyntax? ValueOf(SyntaxNode body) =>
        body is BlockSyntax block ? (block.Statements is [ReturnStatementSyntax only] ? only.Expression : null) : ((ArrowExpressionClauseSyntax)body).Expression;

    private static IEnumerable<TextChange> Keep(SyntaxNode body, string store, TypeSyntax type, SemanticModel model)
    {
        if (ValueOf(body) is { } value)
            return value is AssignmentExpressionSyntax kept ? Finish(kept.Right, model) : [Insert(value.SpanStart, $"{store} ??= "), .. Finish(value, model)];

        // A longer body becomes a local function, which is called once.
        var (line, make) = (NewLineAt(body), Unused("Make", body, model));
        var made = IsSequence(model.GetTypeInfo(type).Type) ? $"[.. {make}()]" : $"{make}()";
        var indented = string.Join("\n", body.ToString().Split('\n').Select(text => text.Trim().Length > 0 ? Step + text : text));
        return [new(body.Span, $"{{{line}{Step}return {store} ??= {made};{line.TrimEnd(' ', '\t')}{line}{Step}{type} {make}(){line}{indented}{line}}}")];
    }

    /// <summary>Turns a query into a list.</summary>
    private static IEnumerable<TextChange> Finish(ExpressionSyntax value, SemanticModel model) =>
        IsSequence(model.GetTypeInfo(value).Type) ? Surround(value, "[.. ", "]") : [];

    private static IEnumerable<ExpressionSyntax> StoredValues(SyntaxNode member, SemanticModel model)
    {
        if (((member as PropertyDeclarationSyntax)?.Initializer ?? (member as VariableDeclaratorSyntax)?.Initializer) is { } initializer)
            return [initializer.Value];
        var symbol = model.GetDeclaredSymbol(member);
        return member.SyntaxTree.GetRoot().DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Where(assignment => SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(assignment.Left).Symbol, symbol)).Select(assignment => assignment.Right);
    }

    private static bool IsSequence(ITypeSymbol? type) =>
        type is { Name: "IOrderedEnumerable" } or { OriginalDefinition.SpecialType: SpecialType.System_Collections_Generic_IEnumerable_T };

    private static bool UsesThis(ExpressionSyntax value, SemanticModel model) => model.GetOperation(value.Parent!)?.Descendants()
        .Any(operation => operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance }) != false;

    private static string Unused(string name, SyntaxNode place, SemanticModel model)
    {
        var unused = name;
        for (var number = 2; IsTaken(unused); number++)
            unused = $"{name}{number}";
        return unused;

        bool IsTaken(string candidate) => SyntaxFacts.GetKeywordKind(candidate) != SyntaxKind.None
            || !model.LookupSymbols(place.Span.End - 1, name: candidate).IsEmpty
            || place.DescendantTokens().Any(word => word.ValueText == candidate);
    }
}
