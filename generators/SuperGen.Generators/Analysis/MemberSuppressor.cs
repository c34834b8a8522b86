using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Analysis;

/// <summary>Silences general advice that is wrong for an attributed member: generated code reads it, and it may not be static.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MemberSuppressor : DiagnosticSuppressor
{
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
    [
        new("SGS001", "CA1822", "A member of a model must not be static."),
        new("SGS002", "IDE0051", "Generated code reads the member."),
        new("SGS003", "IDE0052", "Generated code reads the member."),
        new("SGS004", "CA1823", "Generated code reads the member."),
    ];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
                continue;
            var node = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan);
            var member = context.GetSemanticModel(tree).GetDeclaredSymbol(node, context.CancellationToken);
            if (member is not null && Roles.On((member as IMethodSymbol)?.AssociatedSymbol ?? member).Any())
                context.ReportSuppression(Suppression.Create(SupportedSuppressions.First(known => known.SuppressedDiagnosticId == diagnostic.Id), diagnostic));
        }
    }
}
