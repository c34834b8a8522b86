using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static SuperGen.CodeFixes.Edits;

namespace SuperGen.CodeFixes;

/// <summary>Gives a class what a block needs: <c>partial</c>, its base, the keyword <c>class</c> and its attribute.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
internal sealed class ClassFixes() : TextFixProvider("SG0001", "SG0002", "SG0003", "SG0006")
{
    protected override IEnumerable<Fix> FixesFor(Mistake mistake)
    {
        if (mistake.Node is not TypeDeclarationSyntax type)
            return [];
        var hint = mistake.Hint ?? "Block";
        var baseName = hint == "Model" ? "Model" : "Block";
        var derive = Derive(type, baseName, mistake);
        return mistake.Diagnostic.Id switch
        {
            "SG0001" => [new("Make the class partial", "Partial", MakePartial(type))],
            "SG0002" when derive is { Length: > 0 } => [new($"Derive from {baseName}", "Base", derive)],
            "SG0003" when derive is not null => [new($"Make it a partial class that derives from {baseName}", "Class", [.. MakePartial(type), .. derive, .. MakeClass(type)])],
            "SG0006" when derive is not null =>
            [
                new($"Mark the class [{hint}]", "Attribute", [
                    Insert(type.SpanStart, $"[{mistake.NameOfAttribute(hint)}]{NewLineAt(type)}"),
                    .. type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().SelectMany(MakePartial),
                    .. derive]),
            ],
            _ => [],
        };
    }

    private static TextChange[] MakePartial(TypeDeclarationSyntax type) => type.Modifiers.Any(SyntaxKind.PartialKeyword) ? [] : [Insert(type.Keyword.SpanStart, "partial ")];

    /// <returns>Null where the class has a base of the user's, which is not ours to replace.</returns>
    private static TextChange[]? Derive(TypeDeclarationSyntax type, string baseName, Mistake mistake)
    {
        var name = mistake.NameOf(baseName);
        if (type.BaseList?.Types.FirstOrDefault()?.Type is not { } first)
        {
            var inherited = mistake.Model.GetDeclaredSymbol(type)?.BaseType;
            var end = ((SyntaxNode?)type.ParameterList ?? type.TypeParameterList)?.Span.End ?? type.Identifier.Span.End;
            return inherited?.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType ? [Insert(end, $" : {name}")] : Mistake.IsOurs(inherited, baseName) ? [] : null;
        }

        return mistake.Model.GetTypeInfo(first).Type switch
        {
            { TypeKind: TypeKind.Interface } => [Insert(first.SpanStart, $"{name}, ")],
            { Name: "Block" or "Model", ContainingNamespace.Name: "SuperGen" } ours => ours.Name == baseName ? [] : [new(first.Span, name)],
            var other => Mistake.IsOurs(other, baseName) ? [] : null,
        };
    }

    private static IEnumerable<TextChange> MakeClass(TypeDeclarationSyntax type)
    {
        var unfit = type.Modifiers.Where(word => word.Kind() is SyntaxKind.StaticKeyword or SyntaxKind.ReadOnlyKeyword or SyntaxKind.RefKeyword)
            .Concat(type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().SelectMany(outer => outer.Modifiers).Where(word => word.IsKind(SyntaxKind.FileKeyword)));
        foreach (var word in unfit)
            yield return Remove(word);
        yield return Replace(type.Keyword.SpanStart, type.Identifier.SpanStart, "class ");

        // A record's parameters are properties, and its users may read them.
        if (type is not RecordDeclarationSyntax { ParameterList.Parameters: [_, ..] parameters })
            yield break;
        var line = NewLineAt(type);
        var properties = string.Concat(parameters.Select(one => $"{line}{Step}public {one.Type} {one.Identifier} {{ get; }} = {one.Identifier};"));
        yield return type.OpenBraceToken.IsKind(SyntaxKind.None)
            ? new(type.SemicolonToken.Span, $"{line}{{{properties}{line}}}")
            : Insert(type.OpenBraceToken.Span.End, properties);
    }
}
