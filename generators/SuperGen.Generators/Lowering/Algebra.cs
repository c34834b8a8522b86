using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

/// <summary>Recognizes the language's operators and methods in the operation tree.</summary>
internal static class Algebra
{
    /// <summary>Whether values of the type are what compiled code avoids making. A <c>Var</c> is not: it is only ever read.</summary>
    public static bool IsAlgebra(this ITypeSymbol? type) => type.IsExactly("Expr") || type.IsExactly("Constraint");

    public static bool HoldsAlgebra(this ITypeSymbol? type) => type is { SpecialType: SpecialType.None } && type.Innermost().Item.IsAlgebra();

    public static bool IsDouble(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;

    /// <summary>Whether it is a built-in number that converts to <see cref="double"/> without a cast.</summary>
    public static bool IsNumber(this ITypeSymbol? type) =>
        type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double and not SpecialType.System_Decimal;

    /// <summary>The operation without the conversions around it that leave its value as it is.</summary>
    public static IOperation Unwrapped(this IOperation operation)
    {
        while (operation is IConversionOperation { Conversion: { IsImplicit: true, IsUserDefined: false, IsNumeric: false, IsNullable: false } } conversion
            && conversion.Operand.Type?.TypeKind != TypeKind.Dynamic
            && conversion.Type is not ({ TypeKind: TypeKind.Dynamic } or INamedTypeSymbol { IsTupleType: true }))
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    /// <summary>The operation as the user wrote it, before the conversions that the compiler adds.</summary>
    public static IOperation AsWritten(this IOperation operation)
    {
        while (operation is IConversionOperation { IsImplicit: true } conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>Whether its text takes its type from where it stands, and so needs a cast anywhere else.</summary>
    public static bool IsTargetTyped(this IOperation operation) =>
        operation.Type is null
        || operation.Syntax is CollectionExpressionSyntax or ImplicitObjectCreationExpressionSyntax or AnonymousFunctionExpressionSyntax or TupleExpressionSyntax
            && operation is not ITupleOperation { NaturalType: not null }
        || operation.Syntax.IsKind(SyntaxKind.DefaultLiteralExpression)
        || (operation.Parent as IConversionOperation)?.GetConversion() is { IsConditionalExpression: true } or { IsSwitchExpression: true };

    /// <summary>The number, where the operation turns one into an <c>Expr</c>.</summary>
    public static IOperation? ConstantOf(IOperation operation) =>
        operation is IConversionOperation { OperatorMethod: { } method, Operand: var number } && method.ContainingType.IsExactly("Expr") && number.Type.IsNumber()
            ? number
            : null;

    /// <summary>Whether it is an operator of <c>Expr</c> that is linear and not strict, or one of <c>Constraint</c>.</summary>
    public static bool IsLinear(this IBinaryOperation operation) =>
        operation.OperatorMethod is { } method && method.ContainingType.IsAlgebra() && operation.OperatorKind switch
        {
            BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide => method.Parameters.Any(parameter => parameter.Type.IsDouble()),
            BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.NotEquals => false,
            _ => true,
        };

    public static bool IsLinear(this IUnaryOperation operation) => operation.OperatorMethod?.ContainingType.IsExactly("Expr") == true;

    /// <summary>Whether it is the method of this name in one of the language's classes.</summary>
    public static bool Is(this IMethodSymbol method, string type, string name) => method.Name == name && method.ContainingType.IsExactly(type);

    public static bool IsSum(this IMethodSymbol method) =>
        method.Is("Expr", "Sum") || method.Is("ExprSums", "Sum") || (method.Name == "Sum" && IsInLinq(method, "SuperGenSums"));

    public static bool IsLinq(this IMethodSymbol method) => IsInLinq(method, "Enumerable");

    public static bool IsList(this ITypeSymbol? type) => type is INamedTypeSymbol { Name: "List", Arity: 1 } && type.IsInSystem();

    /// <summary>Whether it is a sequence that may do work each time it is read.</summary>
    public static bool MayBeLazy(this ITypeSymbol? type) => type is { TypeKind: TypeKind.Interface, Name: "IEnumerable" or "IOrderedEnumerable" or "IQueryable" };

    /// <summary>Whether it belongs to the namespace <c>System</c> or one below it.</summary>
    public static bool IsInSystem(this ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
            space = space.ContainingNamespace;
        return space?.Name == "System";
    }

    /// <summary>The arguments, the receiver of an extension method first, or null where names put them in another order.</summary>
    public static IOperation[]? ArgumentsInOrder(this IInvocationOperation call) =>
        call.Arguments.Select((argument, index) => argument.Parameter?.Ordinal == index).All(inPlace => inPlace)
            ? [.. call.Arguments.Select(argument => argument.Value)]
            : null;

    private static bool IsInLinq(IMethodSymbol method, string type) =>
        method.ContainingType is { ContainingNamespace: { Name: "Linq", ContainingNamespace: { Name: "System", ContainingNamespace.IsGlobalNamespace: true } } } owner
        && owner.Name == type;
}
