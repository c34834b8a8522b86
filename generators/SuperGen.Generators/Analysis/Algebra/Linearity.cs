using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Algebra;

/// <summary>Finds nonlinear operations outside <c>[Nonlinear]</c>. An <c>Expr</c> that may hold a plain number is left to Build.</summary>
internal sealed class Linearity(SourceCode source)
{
    private const int MostSteps = 4;

    public void Check(OperationAnalysisContext context)
    {
        var operation = context.Operation;
        if (!operation.NeedsMark() || context.ContainingSymbol.MayBeNonlinear() || operation.IsInMarkedFunction())
            return;

        // Of `x * y * z`, only `x * y` is reported.
        if (IsNonlinear(operation) && !operation.ChildOperations.Any(operand => operand.DescendantsAndSelf().Any(IsNonlinear)))
            context.ReportDiagnostic(RuleCatalog.NotLinear.At(operation.Syntax.GetLocation(), operation.Subject(context.ContainingSymbol)));
    }

    private bool IsNonlinear(IOperation operation) => operation switch
    {
        IBinaryOperation binary => IsNonlinear(binary.OperatorKind, binary.OperatorMethod, binary.LeftOperand, binary.RightOperand),
        ICompoundAssignmentOperation update => IsNonlinear(update.OperatorKind, update.OperatorMethod, update.Target, update.Value),
        IInvocationOperation call => call.TargetMethod.IsCurve() && !IsFirstPower(call) && call.Arguments.Any(IsVariable),
        _ => false,
    };

    private static bool IsFunction(IInvocationOperation call) =>
        call.TargetMethod.ContainingType.IsExactly("Expr") && call.TargetMethod.Name != "Sum";

    private static IEnumerable<IOperation> OperandsOf(IInvocationOperation call) => call.Arguments.SelectMany(argument =>
        argument.Value.Unconverted() is ICollectionExpressionOperation list ? list.Elements : [argument.Value]);

    /// <summary>Under <c>using static SuperGen.Expr</c>, even <c>2 * Sqrt(3)</c> is an expression.</summary>
    private static bool IsMadeOfNumbers(IOperation expression)
    {
        var pending = new Stack<IOperation>([expression]);
        while (pending.Count > 0)
        {
            var part = pending.Pop().Unconverted();
            if (part.Type?.IsValueType == true)
                continue;
            var operands = part is IInvocationOperation call && IsFunction(call) ? OperandsOf(call)
                : part.IsOperatorOf("Expr") ? part.ChildOperations
                : null;
            if (operands is null)
                return false;
            foreach (var operand in operands)
                pending.Push(operand);
        }

        return true;
    }

    private static bool IsFirstPower(IInvocationOperation call) =>
        call.Arguments.Argument("exponent")?.ConstantValue.Value is 0.0 or 1.0;

    private bool IsVariable(IArgumentOperation argument) => IsVariable(argument.Value, MostSteps);

    private bool IsNonlinear(BinaryOperatorKind kind, IMethodSymbol? method, IOperation left, IOperation right) =>
        method.JoinsExpressions()
        && IsVariable(right, MostSteps)
        && (kind == BinaryOperatorKind.Divide || IsVariable(left, MostSteps));

    /// <summary>Whether it is certain to be more than a number.</summary>
    private bool IsVariable(IOperation? value, int steps) => value?.Unconverted() switch
    {
        null or IConversionOperation or { Type.IsValueType: true } => false,
        { Type: var type } when type.IsKindOf("Var") => true,
        IUnaryOperation unary => unary.IsOperatorOf("Expr") && IsVariable(unary.Operand, steps),
        IBinaryOperation binary => binary.IsOperatorOf("Expr") && !IsMadeOfNumbers(binary),
        IConditionalOperation choice => IsVariable(choice.WhenTrue, steps) && IsVariable(choice.WhenFalse, steps),
        IInvocationOperation call when IsFunction(call) => OperandsOf(call).Any(operand => IsVariable(operand, steps)),
        IInvocationOperation { TargetMethod: var method } when method.ContainingType.IsInSuperGen() || method.ContainingType.Name == "SuperGenSums" => true,
        IPropertyReferenceOperation { Property.ContainingType: var type } when type.IsInSuperGen() => true,
        IInvocationOperation call => GivesVariable(call.TargetMethod, steps),
        IMemberReferenceOperation reference => GivesVariable(reference.Member, steps),
        ILocalReferenceOperation local => GivesVariable(local.Local, steps),
        _ => false,
    };

    private bool GivesVariable(ISymbol symbol, int steps)
    {
        if (steps == 0 || symbol.IsOverridable() || !source.Declares(symbol))
            return false;
        if (source.BodyOf(symbol) is { } body)
            return ItemFinder.ReturnsIn(body).ToList() is { Count: > 0 } exits && exits.TrueForAll(exit => IsVariable(exit.ReturnedValue, steps - 1));
        var written = source.Uses.Writes(symbol).Select(source.OperationOf).ToList();
        var initial = source.InitializerOf(symbol);
        return (initial is null ? written.Count > 0 : IsVariable(initial, steps - 1))
            && written.TrueForAll(write => write is ICompoundAssignmentOperation || IsVariable((write as ISimpleAssignmentOperation)?.Value, steps - 1));
    }
}
