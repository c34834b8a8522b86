using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

// An Expr becomes terms and constants, from left to right.
internal sealed partial class BodyCompiler
{
    private void Terms(Value value, Factor factor)
    {
        GuardStack();
        value = value.Unwrapped();
        if (value.Type.IsNumber())
            Constant(value, factor);
        else if (value.Operation is not null && Algebra.ConstantOf(value.Operation) is { } number)
            Constant(value.At(number), factor);
        else if (!TryTerms(value, factor))
            steps.Call("Term", $"{factor}, {Leaf(value, "Expr")}");
    }

    private bool TryTerms(Value value, Factor factor)
    {
        switch (value.Open)
        {
            case null:
                return false;
            case IBinaryOperation sum when IsSum(sum):
                Sum(value, Settled(factor));
                return true;
            case IBinaryOperation product when product.IsLinear():
                Product(value, product, factor);
                return true;
            case IBinaryOperation product when IsProductOfExpressions(product):
                ProductOfExpressions(value, product, factor);
                return true;
            case IUnaryOperation sign when sign.IsLinear():
                Terms(value.At(sign.Operand), sign.OperatorKind == UnaryOperatorKind.Minus ? factor.Negated : factor);
                return true;
            case IPropertyReferenceOperation { Property: { Name: "Binary", ContainingType: var type }, Instance: { } decision }
                when type.IsExactly("Block") || type.IsExactly("BoolVar"):
                steps.Call("Binary", $"{factor}, {Receiver(value.At(decision))}");
                return true;
            case IInvocationOperation call when call.TargetMethod.IsSum():
                return TrySum(value, call, factor);
            case IInvocationOperation call when call.TargetMethod.ContainingType.IsExactly("Expr"):
                return TryFunction(value, call, factor);
            case IConditionalOperation or ISwitchExpressionOperation or IThrowOperation when !value.Type.IsKindOf("Var"):
                factor = Settled(factor);
                return TryBranches(value, branch => Terms(branch, factor));
            case var _ when DeferredAt(value) is { } deferred:
                factor = deferred.Updates.Count > 0 ? Settled(factor) : factor;
                Expand(value, (kind, part) => Terms(part, kind == UpdateKind.Minus ? factor.Negated : factor));
                return true;
            default:
                return TryProperty(value, factor);
        }
    }

    private static bool IsSum(IBinaryOperation operation) => operation.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract && operation.IsLinear();

    // A long sum leans to the left, so it is walked in a loop.
    private void Sum(Value value, Factor factor)
    {
        var later = new Stack<(Value, Factor)>();
        for (; value.Open is IBinaryOperation sum && IsSum(sum); value = value.At(sum.LeftOperand))
            later.Push((value.At(sum.RightOperand), sum.OperatorKind == BinaryOperatorKind.Add ? factor : factor.Negated));
        Terms(value, factor);
        foreach (var (part, partFactor) in later)
            Terms(part, partFactor);
    }

    private void Product(Value value, IBinaryOperation product, Factor factor)
    {
        if (product.OperatorMethod!.Parameters[0].Type.IsDouble())
        {
            Terms(value.At(product.RightOperand), factor.Times(copy.Number(value.At(product.LeftOperand))));
            return;
        }

        // The number stands after the terms and is needed before them. Whatever could tell the difference is worked out first.
        var (terms, number) = (value.At(product.LeftOperand), value.At(product.RightOperand));
        var isCostly = IsCostly(number);
        var early = number.Open is not { ConstantValue.HasValue: false } || !(isCostly || body.Effects.Changes(product.Syntax) || Effects.Declares(product.Syntax)) ? []
            : OperandsOf(terms).Where(part => !body.Effects.CanMove(part.Open!, product.Syntax.Span) || (isCostly && !part.Type.IsAlgebra() && IsCostly(part))).ToList();
        if (early.Count > 0)
        {
            factor = Settled(factor);
            terms = Pinned(terms, early);
        }

        var size = copy.Number(number);
        Terms(terms, product.OperatorKind == BinaryOperatorKind.Divide ? factor.Over(size) : factor.Times(size));
    }

    private bool TrySum(Value value, IInvocationOperation call, Factor factor)
    {
        if (body.Effects.Changes(call.Syntax))
            return false;
        switch (call.ArgumentsInOrder())
        {
            case [var terms]:
                factor = Settled(factor);
                Each(value.At(terms), null, term => Terms(term, factor));
                return true;
            case [var items, var selector] when LambdaAt(value.At(selector)) is { } lambda:
                factor = Settled(factor);
                Select(value.At(items), lambda, term => Terms(term, factor));
                return true;
            default:
                return false;
        }
    }

    private void Constant(Value number, Factor factor)
    {
        // Any other factor might be infinite, and then a zero is an error to report.
        if (!factor.IsUnit || number.Operation?.ConstantValue.Value is not (0 or 0.0))
            steps.Call("Constant", factor.Times(copy.Number(number)).ToString());
    }

    /// <summary>The same factor, worked out once for the several terms that need it.</summary>
    private Factor Settled(Factor factor)
    {
        if (factor.IsSettled)
            return factor;
        var name = steps.Temporary("factor");
        steps.Statement($"double {name} = {factor};");
        return Factor.Variable(name);
    }

    /// <summary>Code that gives a <c>Var</c>, or that makes or reads an object of one of the language's classes.</summary>
    private string Leaf(Value value, string type) =>
        value.Type.IsKindOf(type) && value.AsWritten() is var written && written.Type.IsKindOf(type) && written.Open?.IsTargetTyped() != true
            ? copy.Text(value)
            : $"(global::SuperGen.{(value.Type.IsExactly("Var") ? "Var" : type)}){copy.Primary(value)}";

    private string Receiver(Value instance) => instance.Operation!.Syntax is BaseExpressionSyntax ? "this" : copy.Text(instance);
}
