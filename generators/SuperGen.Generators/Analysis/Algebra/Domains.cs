using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Generators.Reading;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Algebra;

/// <summary>Finds a logarithm, a root or a divisor that bounds which are written out allow to have no value.</summary>
internal sealed class Domains(SourceCode source)
{
    private const string Logarithm = "takes the logarithm of";
    private const string Root = "takes a root of";
    private const string Division = "divides by";

    public void Check(OperationAnalysisContext context)
    {
        var operation = context.Operation;
        if (RestrictionOf(operation) is not var (argument, allowsNegative, allowsZero, use)
            || !(context.ContainingSymbol.MayBeNonlinear() || operation.IsInMarkedFunction()))
        {
            return;
        }

        // A divisor may be on either side of 0, so a limit from either side could keep it away.
        if (new LiteralBounds(source, IsRestricted).Of(argument, fromAboveToo: allowsNegative) is not var (min, max))
            return;
        var reachesZero = !allowsZero && min <= 0 && max >= 0;
        if (reachesZero || (!allowsNegative && min < 0))
        {
            var subject = operation.Subject(context.ContainingSymbol);
            var value = allowsNegative ? 0 : min;
            context.ReportDiagnostic(RuleCatalog.OutsideDomain.At(operation.Syntax.GetLocation(), subject, use, argument.Text(), value));
        }
    }

    private static bool IsRestricted(IOperation operand)
    {
        var user = operand.Parent is IArgumentOperation argument ? argument.Parent : operand.Parent;
        return user is not null && RestrictionOf(user)?.Argument == operand;
    }

    private static (IOperation Argument, bool AllowsNegative, bool AllowsZero, string Use)? RestrictionOf(IOperation operation)
    {
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } quotient && quotient.NeedsMark())
            return (quotient.RightOperand, true, false, Division);
        if (operation is not IInvocationOperation call || !call.TargetMethod.IsCurve() || call.Arguments.Argument("value") is not { } value)
            return null;
        return (call.TargetMethod.Name, call.Arguments.Argument("exponent")?.ConstantValue.Value) switch
        {
            ("Log" or "Log10", _) => (value, false, false, Logarithm),
            ("Sqrt", _) => (value, false, true, Root),
            ("Pow", double exponent) when exponent < 0 => (value, exponent % 1 == 0, false, Division),
            ("Pow", double exponent) when exponent % 1 != 0 => (value, false, true, Root),
            _ => null,
        };
    }
}
