using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SuperGen.Generators.Lowering;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis;

/// <summary>Notes what runs as plain C#. It stands alone because a build skips an analyzer whose rules are all hidden.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FallbackAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [RuleCatalog.PlainFallback.Descriptor()];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Check, SyntaxKind.PropertyDeclaration, SyntaxKind.MethodDeclaration, SyntaxKind.VariableDeclarator);
    }

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is VariableDeclaratorSyntax { Parent.Parent: not FieldDeclarationSyntax }
            || context.SemanticModel.GetDeclaredSymbol(context.Node, context.CancellationToken) is not { } member
            || !Roles.On(member).Any()
            || !Roles.On(member.ContainingType).Any())
        {
            return;
        }

        foreach (var fallback in MemberLowering.FallbacksOf(member, context.SemanticModel, context.CancellationToken))
            context.ReportDiagnostic(RuleCatalog.PlainFallback.At(fallback.Location, member.Name, fallback.Construct));
    }
}
