using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SuperGen.Generators.Reading;

/// <summary>Reads the namespaces, types and using directives around a declaration.</summary>
internal static class PartReader
{
    /// <param name="declaration">A declaration of a class.</param>
    /// <param name="model">The semantic model of its file, or null to leave the directives out.</param>
    public static ClassPart Read(TypeDeclarationSyntax declaration, SemanticModel? model)
    {
        var containers = declaration.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().Reverse().Select(container => container is BaseNamespaceDeclarationSyntax space
            ? new Container($"namespace {SourceLine.Of(space.Name)}", DirectivesOf(space.Externs, space.Usings, model))
            : new Container(HeaderOf((TypeDeclarationSyntax)container), []));
        var file = (CompilationUnitSyntax)declaration.SyntaxTree.GetRoot();
        return new(DirectivesOf(file.Externs, file.Usings, model), [.. containers]);
    }

    private static string HeaderOf(TypeDeclarationSyntax type)
    {
        var keyword = type is RecordDeclarationSyntax record ? $"record {record.ClassOrStructKeyword.Text}".TrimEnd() : type.Keyword.Text;
        var parameters = type.TypeParameterList?.Parameters.Select(parameter => $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart());
        return $"partial {keyword} {type.Identifier.Text}{(parameters is null ? "" : $"<{string.Join(", ", parameters)}>")}";
    }

    // A directive with an error is left out, so that the error is not reported twice.
    private static EquatableArray<string> DirectivesOf(SyntaxList<ExternAliasDirectiveSyntax> externs, SyntaxList<UsingDirectiveSyntax> usings, SemanticModel? model)
    {
        if (model is null)
            return [];
        var aliases = externs.Where(alias => !alias.ContainsDiagnostics
            && model.Compilation.References.Any(reference => reference.Properties.Aliases.Contains(alias.Identifier.ValueText)));
        var imports = usings.Where(import => IsSound(import, model)).GroupBy(import => import.Alias?.Name.Identifier.ValueText ?? (object)import, (_, same) => same.First());
        return [.. aliases.Concat<SyntaxNode>(imports).Select(SourceLine.Of)];
    }

    private static bool IsSound(UsingDirectiveSyntax import, SemanticModel model) =>
        import.GlobalKeyword.IsKind(SyntaxKind.None)
        && !import.ContainsDiagnostics
        && model.GetSymbolInfo(import.NamespaceOrType).Symbol switch
        {
            INamespaceSymbol => import.StaticKeyword.IsKind(SyntaxKind.None),
            ITypeSymbol type => import.StaticKeyword.IsKind(SyntaxKind.None) != (import.Alias is null) && type.ToDisplayParts().All(part => IsVisible(part.Symbol)),
            _ => false,
        };

    private static bool IsVisible(ISymbol? symbol) => symbol is not (IErrorTypeSymbol or INamedTypeSymbol { IsFileLocal: true });
}
