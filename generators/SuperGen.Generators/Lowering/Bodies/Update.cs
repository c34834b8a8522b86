using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering.Bodies;

internal enum UpdateKind
{
    Plus,
    Minus,
    Add,
    AddRange,
}

/// <summary>A statement that adds to a local: <c>total += x</c> for an <c>Expr</c>, or <c>list.Add(x)</c> for a list of them or of constraints.</summary>
internal sealed record Update(ILocalSymbol Local, UpdateKind Kind, IOperation Operand)
{
    public static Update? Of(IOperation? statement) => (statement as IExpressionStatementOperation)?.Operation switch
    {
        ICompoundAssignmentOperation { Target: ILocalReferenceOperation target } step => OfSum(target.Local, step.OperatorMethod, step.OperatorKind, step.Value),
        ISimpleAssignmentOperation { Target: ILocalReferenceOperation target, Value: IBinaryOperation { LeftOperand: ILocalReferenceOperation left } sum }
            when SymbolEqualityComparer.Default.Equals(target.Local, left.Local) => OfSum(target.Local, sum.OperatorMethod, sum.OperatorKind, sum.RightOperand),
        IInvocationOperation { TargetMethod.Name: "Add" or "AddRange", Instance: ILocalReferenceOperation { Local: var list }, Arguments: [var item] } call
            when list.Type.IsList() && list.Type.ElementType().IsAlgebra() =>
            new(list, call.TargetMethod.Name == "Add" ? UpdateKind.Add : UpdateKind.AddRange, item.Value),
        _ => null,
    };

    private static Update? OfSum(ILocalSymbol local, IMethodSymbol? method, BinaryOperatorKind kind, IOperation operand) =>
        local.Type.IsExactly("Expr") && method?.ContainingType.IsExactly("Expr") == true && kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract
            ? new(local, kind == BinaryOperatorKind.Add ? UpdateKind.Plus : UpdateKind.Minus, operand)
            : null;
}
