using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Analysis.Algebra;

/// <summary>
/// The range of a sum of variables whose bounds are written out. Build derives bounds from the whole model, so this gives
/// none for a variable that any other code could limit.
/// </summary>
/// <param name="source">The compilation's code.</param>
/// <param name="limitsNothing">Whether an operand is used in a way that is not taken as a limit on it.</param>
internal sealed class LiteralBounds(SourceCode source, Func<IOperation, bool> limitsNothing)
{
    private const int MostTerms = 32;

    /// <param name="sum">The expression.</param>
    /// <param name="fromAboveToo">Whether its greatest value matters as well as its least.</param>
    public (double Min, double Max)? Of(IOperation sum, bool fromAboveToo)
    {
        var (min, max, seen) = (0.0, 0.0, new HashSet<ISymbol>(SymbolEqualityComparer.Default));
        var pending = new Stack<(IOperation Part, double Factor)>([(sum, 1)]);
        while (pending.Count is > 0 and < MostTerms)
        {
            var (part, factor) = pending.Pop();
            if (NumberIn(part) is { } number)
            {
                (min, max) = (min + factor * number, max + factor * number);
            }
            else if (part.Unconverted() is IMemberReferenceOperation { Member: var member })
            {
                if (!seen.Add(member) || Declared(member) is not var (lower, upper) || MayBeLimited(member, fromAboveToo || factor < 0))
                    return null;
                (min, max) = (min + Math.Min(factor * lower, factor * upper), max + Math.Max(factor * lower, factor * upper));
            }
            else if (!TryOpen(part.Unconverted(), factor, pending))
            {
                return null;
            }
        }

        return pending.Count == 0 && seen.Count > 0 ? (min, max) : null;
    }

    private static double? NumberIn(IOperation operand) =>
        (Lowering.Algebra.ConstantOf(operand) ?? operand).ConstantValue.Value switch
        {
            double number => number,
            int whole => whole,
            _ => null,
        };

    private static bool TryOpen(IOperation part, double factor, Stack<(IOperation, double)> pending)
    {
        (IOperation, double)[] parts = !part.IsOperatorOf("Expr") ? [] : part switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } minus => [(minus.Operand, -factor)],
            IBinaryOperation { LeftOperand: var left, RightOperand: var right } pair => OfPair(pair.OperatorKind, left, right),
            _ => [],
        };
        Array.ForEach(parts, pending.Push);
        return parts.Length > 0;

        (IOperation, double)[] OfPair(BinaryOperatorKind op, IOperation left, IOperation right) =>
            (op, NumberIn(left), NumberIn(right)) switch
            {
                (BinaryOperatorKind.Add, _, _) => [(left, factor), (right, factor)],
                (BinaryOperatorKind.Subtract, _, _) => [(left, factor), (right, -factor)],
                (BinaryOperatorKind.Multiply, { } times, _) => [(right, factor * times)],
                (BinaryOperatorKind.Multiply, _, { } times) => [(left, factor * times)],
                (BinaryOperatorKind.Divide, _, { } divisor) => [(left, factor / divisor)],
                _ => [],
            };
    }

    // A port is limited by its balance as well.
    private (double Min, double Max)? Declared(ISymbol member) =>
        Roles.On(member).Any(written => written.Role == Role.Variable)
        && !member.IsOverridable()
        && source.Uses.Writes(member).Length == 0
        && source.InitializerOf(member)?.Unconverted() is { } creation
            ? Ranges.Written(creation)
            : null;

    private bool MayBeLimited(ISymbol variable, bool fromAboveToo) =>
        source.Uses.Reads(variable).Any(use => source.OperationOf(use) is not { } read || MayLimit(read, fromAboveToo));

    private bool MayLimit(IOperation read, bool fromAboveToo)
    {
        var (operand, isAlone) = (read, true);
        while (!limitsNothing(operand))
        {
            switch (operand.Parent)
            {
                case IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThanOrEqual } row when isAlone && row.LeftOperand == operand:
                    return fromAboveToo;
                case IReturnOperation exit:
                    return !IsCostOrResult(exit);
                case IArgumentOperation { Parent: IPropertyReferenceOperation { Property.ContainingType: var type } }:
                    return !type.IsExactly("Solution");
                case IConversionOperation conversion:
                    operand = conversion;
                    break;
                case IArgumentOperation { Parent: IInvocationOperation call } when call.TargetMethod.IsCurve():
                    (operand, isAlone) = (call, false);
                    break;
                case { } sum when sum.IsOperatorOf("Expr") && sum.Type.IsExactly("Expr"):
                    (operand, isAlone) = (sum, false);
                    break;
                default:
                    return true;
            }
        }

        return false;
    }

    private bool IsCostOrResult(IReturnOperation exit)
    {
        var function = source.ModelOf(exit.Syntax).GetEnclosingSymbol(exit.Syntax.SpanStart);
        var member = (function as IMethodSymbol)?.AssociatedSymbol ?? function;
        return member is not null && Roles.On(member).Any(written => written.Role >= Role.Cost) && !source.Uses.Reads(member).Any();
    }
}
