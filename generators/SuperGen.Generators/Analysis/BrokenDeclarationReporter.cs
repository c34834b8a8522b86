using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SuperGen.Generators.Analysis.Shape;

namespace SuperGen.Generators.Analysis;

/// <summary>
/// Reports a record or struct that names a class of ours as its base. The compiler refuses that declaration, and a build
/// then shows no analyzer's findings, only those of generators.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class BrokenDeclarationReporter : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var findings = context.SyntaxProvider.CreateSyntaxProvider(
            static (node, _) => node is TypeDeclarationSyntax { BaseList: not null, AttributeLists.Count: > 0 } and not ClassDeclarationSyntax,
            static (syntax, cancellationToken) =>
                syntax.SemanticModel.GetDeclaredSymbol(syntax.Node, cancellationToken) is INamedTypeSymbol type
                && TypeChecks.BrokenDeclaration(type, syntax.SemanticModel.Compilation) is { } finding
                && syntax.Node.Span.Contains(finding.Location.SourceSpan)
                    ? finding
                    : null);

        context.RegisterSourceOutput(findings.Where(static finding => finding is not null), static (output, finding) => output.ReportDiagnostic(finding!));
    }
}
