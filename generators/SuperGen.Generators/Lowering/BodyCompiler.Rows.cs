using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Code;

namespace SuperGen.Generators.Lowering;

// A Constraint becomes rows, in groups.
internal sealed partial class BodyCompiler
{
    private void Rows(Value value)
    {
        GuardStack();
        value = value.Unwrapped();
        if (!TryRows(value))
            steps.Call("Add", Leaf(value, "Constraint"));
    }

    private bool TryRows(Value value)
    {
        switch (value.Open)
        {
            case null:
                return false;
            case IBinaryOperation join when GroupOf(join) is { } group:
                Group(group, "", () => Parts(value, group));
                return true;
            case IBinaryOperation comparison when comparison.IsLinear():
                Terms(value.At(comparison.LeftOperand), Factor.One);
                Terms(value.At(comparison.RightOperand), Factor.One.Negated);
                steps.Call(comparison.OperatorKind switch
                {
                    BinaryOperatorKind.LessThanOrEqual => "AtMost",
                    BinaryOperatorKind.GreaterThanOrEqual => "AtLeast",
                    _ => "Equal",
                });
                return true;
            case IInvocationOperation { TargetMethod: var method, Arguments: [var parts] } call
                when (method.Is("Constraint", "All") || method.Is("Constraint", "Any")) && !body.Effects.Changes(call.Syntax):
                Group($"Begin{method.Name}", "", () => Each(value.At(parts.Value), null, Rows));
                return true;
            case IInvocationOperation { Instance: { } condition, Arguments: [var consequence] } call when call.TargetMethod.Is("Proposition", "Implies"):
                Group("BeginImplies", Receiver(value.At(condition)), () => Rows(value.At(consequence.Value)));
                return true;
            case var _ when DeferredAt(value) is not null:
                Expand(value, (_, constraint) => Rows(constraint));
                return true;
            default:
                return TryBranches(value, Rows) || TryProperty(value, null);
        }
    }

    private static string? GroupOf(IBinaryOperation operation) => !operation.IsLinear() ? null : operation.OperatorKind switch
    {
        BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => "BeginAll",
        BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => "BeginAny",
        _ => null,
    };

    private void Group(string begin, string argument, Action parts)
    {
        steps.Call(begin, argument);
        parts();
        steps.Call("End");
    }

    // The row writer splices like inside like, so `a || b || c` needs one group only.
    private void Parts(Value value, string group)
    {
        var pending = new Stack<Value>([value]);
        while (pending.Count > 0)
        {
            var part = pending.Pop().Unwrapped();
            if (part.Open is IBinaryOperation join && GroupOf(join) == group)
            {
                pending.Push(part.At(join.RightOperand));
                pending.Push(part.At(join.LeftOperand));
            }
            else
            {
                Rows(part);
            }
        }
    }
}
