using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SuperGen.CodeFixes;

/// <summary>A finding, with the syntax that it is on.</summary>
internal sealed record Mistake(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model)
{
    /// <summary>What the analyzer says should be written.</summary>
    public string? Hint => Diagnostic.Properties.TryGetValue("Hint", out var hint) ? hint : null;

    public MemberDeclarationSyntax? Member => Node.FirstAncestorOrSelf<MemberDeclarationSyntax>();

    public static bool IsOurs(ITypeSymbol? type, string name) =>
        type is not null && ((type.Name == name && type.ContainingNamespace?.Name == "SuperGen") || IsOurs(type.BaseType, name));

    /// <summary>The shortest name for one of the language's types here.</summary>
    public string NameOf(string type) =>
        Model.LookupNamespacesAndTypes(Node.SpanStart, name: type) is [ITypeSymbol found] && found.ContainingNamespace.Name == "SuperGen"
        && Model.LookupSymbols(Node.SpanStart, name: type).Length == 1
            ? type
            : $"SuperGen.{type}";

    public string NameOfAttribute(string role) => NameOf($"{role}Attribute").Replace("Attribute", "");

    /// <summary>Gives the member another of the language's attributes in place of the first one that it has of some.</summary>
    public TextChange? ReplaceAttribute(string[] old, string role, bool keepsArguments) =>
        Member?.AttributeLists.SelectMany(list => list.Attributes)
            .FirstOrDefault(attribute => old.Any(name => IsOurs(Model.GetTypeInfo(attribute).Type, $"{name}Attribute"))) is { } written
            ? new(keepsArguments ? written.Name.Span : written.Span, NameOfAttribute(role))
            : null;
}
