using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>Finds where code, run as it is written, makes <c>Expr</c> or <c>Constraint</c> objects. Reading one that is kept makes none.</summary>
internal static class PlainParts
{
    /// <summary>The outermost such places, in the order written.</summary>
    public static IEnumerable<Fallback> In(IOperation root)
    {
        var pending = new Stack<IOperation>();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if ((Maker(operation) ?? Carrier(operation)) is { } construct)
            {
                yield return new(operation.Syntax.GetLocation(), construct);
                continue;
            }

            foreach (var child in operation.ChildOperations.Reverse())
                pending.Push(child);
        }
    }

    /// <summary>Whether reading the property runs the user's code, and does not just fetch a value that is kept.</summary>
    public static bool IsComputed(IPropertySymbol property)
    {
        if (property.IsInSystem() || property.ContainingType.IsAnonymousType)
            return false;
        if (Body.CanBeOverridden(property))
            return true;
        return property.DeclaringSyntaxReferences.IsEmpty
            ? !property.ContainingType.IsInSuperGen() && property.GetMethod?.GetAttributes().Any(IsCompilerGenerated) != true
            : property.ContainingAssembly.Name != "SuperGen" && Body.ComputationOf(property) is not null;
    }

    private static bool IsCompilerGenerated(AttributeData attribute) => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute";

    private static string? Maker(IOperation operation) => operation switch
    {
        IMethodReferenceOperation { Method: var method } when method.ReturnType.HoldsAlgebra() => $"the method '{method.Name}'",
        IInvocationOperation { TargetMethod: var method } when method.ReturnType.HoldsAlgebra() =>
            method.MethodKind == MethodKind.DelegateInvoke ? "the call of a delegate" : OnlyPassesOn(method) ? null : $"the call to '{method.Name}'",
        IPropertyReferenceOperation { Property: var property } when property.Type.HoldsAlgebra() && IsComputed(property) =>
            property.IsIndexer ? "the indexer" : $"the property '{property.Name}'",
        _ when !operation.Type.IsAlgebra() => null,
        IBinaryOperation { Syntax: BinaryExpressionSyntax syntax } => $"the operator '{syntax.OperatorToken.Text}'",
        ICompoundAssignmentOperation { Syntax: AssignmentExpressionSyntax syntax } => $"the operator '{syntax.OperatorToken.Text}'",
        IUnaryOperation { Syntax: PrefixUnaryExpressionSyntax syntax } => $"the operator '{syntax.OperatorToken.Text}'",
        IConversionOperation { OperatorMethod: not null } or IConversionOperation { Operand.Type.TypeKind: TypeKind.Dynamic } =>
            $"the conversion to '{operation.Type!.Name}'",
        _ => null,
    };

    /// <summary>A construct that makes nothing itself, but is the reason that the operators inside it are not compiled.</summary>
    private static string? Carrier(IOperation operation) =>
        operation is IInvocationOperation or ITranslatedQueryOperation or ICoalesceOperation && operation.Type.HoldsAlgebra() && operation.Descendants().Any(part => Maker(part) is not null)
            ? operation switch { IInvocationOperation call => $"the call to '{call.TargetMethod.Name}'", ICoalesceOperation => "the operator '??'", _ => "the query" }
            : null;

    // The framework's methods give back what they are given, and a mixture keeps its amounts.
    private static bool OnlyPassesOn(IMethodSymbol method) => (method.IsInSystem() && !method.IsSum()) || method.ContainingType.IsExactly("Mixture");
}
