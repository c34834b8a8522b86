using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>Finds code that would mean something else, or nothing, in another method of another file.</summary>
internal static class Obstacles
{
    public static Fallback? In(SyntaxNode body, List<IOperation> operations)
    {
        if (body.Ancestors().OfType<MemberDeclarationSyntax>().Any(declaration => declaration.Modifiers.Any(SyntaxKind.UnsafeKeyword)))
            return new(body.GetLocation(), "unsafe code");
        if (FileLocalNames.UsedBy(body) is { } local)
            return new(local.GetLocation(), $"the file-local name '{local.ValueText}'");
        if (operations.OfType<IArgumentOperation>().FirstOrDefault(IsCallerInformation) is { } argument)
            return new(argument.Syntax.GetLocation(), "a call that is told about its caller");
        var node = body.DescendantNodes().FirstOrDefault(node => node is CheckedExpressionSyntax or GotoStatementSyntax or LabeledStatementSyntax)
            ?? AroundExit(body);
        return node is null ? null : new(node.GetFirstToken().GetLocation(), $"the use of '{node.GetFirstToken().Text}'");
    }

    /// <summary>A statement, such as <c>try</c> or <c>using</c>, that is not compiled and that a result of the function passes through.</summary>
    public static SyntaxNode? AroundExit(SyntaxNode function) => OwnNodes(function).FirstOrDefault(node =>
        node is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 }
        || (node is TryStatementSyntax or UsingStatementSyntax or LockStatementSyntax or CheckedStatementSyntax or UnsafeStatementSyntax or FixedStatementSyntax
            && OwnNodes(node).Any(IsExit)));

    /// <summary>The nodes below one, without those of its lambdas and local functions.</summary>
    public static IEnumerable<SyntaxNode> OwnNodes(SyntaxNode root) => root.DescendantNodes(node => node == root || !IsFunction(node));

    public static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;

    public static bool IsExit(SyntaxNode node) => node is ReturnStatementSyntax or YieldStatementSyntax;

    private static bool IsCallerInformation(IArgumentOperation argument) =>
        argument is { ArgumentKind: ArgumentKind.DefaultValue, Parameter: { } parameter }
        && parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true)
        && !IsGuard(parameter.ContainingSymbol);

    // ArgumentNullException.ThrowIfNull and its kind only put the name in a message.
    private static bool IsGuard(ISymbol method) => method.Name.StartsWith("Throw", StringComparison.Ordinal) && method.IsInSystem();
}
