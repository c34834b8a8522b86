using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>Finds out whether a body has a compiler error, which a copy of its code would repeat.</summary>
internal static class BodyErrors
{
    // Asking the compiler binds the body a second time. So it is asked only about code whose errors leave no mark in the operation tree.
    public static bool Exist(SyntaxNode body, List<IOperation> operations, SemanticModel model, CancellationToken cancellationToken) =>
        operations.Any(IsBroken)
        || ((operations.Any(CanHideError) || body.DescendantNodes().Any(CanHideError))
            && model.GetMethodBodyDiagnostics(body.Parent!.Span, cancellationToken).Any(found => found.DefaultSeverity == DiagnosticSeverity.Error));

    private static bool IsBroken(IOperation operation) =>
        operation is IInvalidOperation or IConversionOperation { Conversion.Exists: false } or IVariableDeclaratorOperation { Symbol.Type.TypeKind: TypeKind.Error }
        || operation.Type?.TypeKind == TypeKind.Error;

    private static bool CanHideError(IOperation operation) => operation switch
    {
        IConversionOperation conversion => !conversion.Conversion.IsImplicit && (conversion.IsImplicit || conversion.ConstantValue.HasValue),
        IExpressionStatementOperation statement => statement.Operation is not (IAssignmentOperation or IIncrementOrDecrementOperation or IInvocationOperation),
        IAssignmentOperation assignment => !IsWritable(assignment.Target),
        IIncrementOrDecrementOperation step => !IsWritable(step.Target),
        IForEachLoopOperation loop => loop.Syntax is not ForEachStatementSyntax { Type.IsVar: true } && loop.Syntax is not ForEachVariableStatementSyntax,
        ILocalReferenceOperation { IsDeclaration: false } read => IsReadTooEarly(read),
        IPropertyReferenceOperation { Property: var property } => property.GetMethod?.DeclaredAccessibility != property.DeclaredAccessibility,
        _ => operation.Kind == OperationKind.None,
    };

    private static bool IsWritable(IOperation target) => target is ILocalReferenceOperation { Local: { IsConst: false, IsForEach: false } };

    private static bool IsReadTooEarly(ILocalReferenceOperation read) =>
        read.Local.DeclaringSyntaxReferences is not [var declaration] || read.Syntax.SpanStart < (read.Local.IsForEach ? declaration.Span.Start : declaration.Span.End);

    private static bool CanHideError(SyntaxNode node) => node switch
    {
        VariableDeclarationSyntax declaration => declaration.Variables is not [{ Initializer: not null, ArgumentList: null }],
        LocalDeclarationStatementSyntax declaration => declaration.Modifiers.Count > 0,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        ParameterSyntax parameter => parameter.Modifiers.Count > 0,
        StatementSyntax => node is not (BlockSyntax or ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or IfStatementSyntax
            or YieldStatementSyntax or ReturnStatementSyntax or ExpressionStatementSyntax or ContinueStatementSyntax or BreakStatementSyntax),
        _ => node is PatternSyntax or InitializerExpressionSyntax or AnonymousObjectCreationExpressionSyntax or ThrowExpressionSyntax or RefExpressionSyntax
            or AwaitExpressionSyntax or TypeArgumentListSyntax,
    };
}
