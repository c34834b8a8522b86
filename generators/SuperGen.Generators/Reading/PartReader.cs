using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SuperGen.Generators.Reading;

/// <summary>Reads the namespaces and types around a declaration.</summary>
internal static class PartReader
{
    public static ClassPart Read(TypeDeclarationSyntax declaration)
    {
        var containers = declaration.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().Reverse().Select(ContainerOf);
        return new([], [.. containers]);
    }

    private static Container ContainerOf(MemberDeclarationSyntax declaration)
    {
        if (declaration is BaseNamespaceDeclarationSyntax space)
            return new($"namespace {string.Concat(space.Name.DescendantTokens().Select(token => token.Text))}", []);

        var type = (TypeDeclarationSyntax)declaration;
        var keyword = type is RecordDeclarationSyntax record ? $"record {record.ClassOrStructKeyword.Text}".TrimEnd() : type.Keyword.Text;
        var parameters = type.TypeParameterList?.Parameters.Select(parameter => $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart());
        return new($"partial {keyword} {type.Identifier.Text}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}", []);
    }
}
