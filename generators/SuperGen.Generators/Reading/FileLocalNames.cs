using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SuperGen.Generators.Reading;

/// <summary>Finds uses of <c>file</c> types, which generated code cannot see.</summary>
internal static class FileLocalNames
{
    /// <summary>A name in a body, or in the using directives above it, that may mean a <c>file</c> type or one of its extensions.</summary>
    public static SyntaxToken? UsedBy(SyntaxNode body)
    {
        var root = body.SyntaxTree.GetRoot();
        var names = new HashSet<string>(TypesIn(((CompilationUnitSyntax)root).Members).SelectMany(NamesOf));
        if (names.Count == 0)
            return null;

        var directives = body.Ancestors().SelectMany(scope => scope.ChildNodes().OfType<UsingDirectiveSyntax>());
        return directives.Prepend(body).SelectMany(node => node.DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && names.Contains(token.ValueText))
            .Cast<SyntaxToken?>()
            .FirstOrDefault();
    }

    private static IEnumerable<MemberDeclarationSyntax> TypesIn(SyntaxList<MemberDeclarationSyntax> members) =>
        members.OfType<BaseNamespaceDeclarationSyntax>().SelectMany(space => TypesIn(space.Members))
            .Concat(members.Where(member => member.Modifiers.Any(SyntaxKind.FileKeyword)));

    private static IEnumerable<string> NamesOf(MemberDeclarationSyntax type) =>
        (type.Modifiers.Any(SyntaxKind.StaticKeyword) ? type.DescendantNodesAndSelf(node => node is TypeDeclarationSyntax) : [type])
            .OfType<MemberDeclarationSyntax>()
            .SelectMany(member => member.ChildTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText);
}
