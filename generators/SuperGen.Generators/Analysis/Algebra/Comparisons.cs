using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;
using SuperGen.Rules;

namespace SuperGen.Generators.Analysis.Algebra;

/// <summary>Finds strict comparisons, and constraints and propositions that stand where C# wants a <c>bool</c>.</summary>
internal static class Comparisons
{
    public static void Check(OperationAnalysisContext context)
    {
        switch (context.Operation)
        {
            case IBinaryOperation comparison when IsNullTest(comparison):
                var test = comparison.OperatorKind == BinaryOperatorKind.Equals ? "is null" : "is not null";
                context.ReportDiagnostic(RuleCatalog.UsedAsCondition.At(comparison.Syntax.GetLocation(), comparison.Text(), "constraint", $"Write '{test}'."));
                break;
            case IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.NotEquals } strict
                when strict.IsOperatorOf("Expr") && strict.Syntax is BinaryExpressionSyntax syntax && !IsInCondition(strict):
                context.ReportDiagnostic(RuleCatalog.StrictComparison.At(syntax.GetLocation(), strict.Subject(context.ContainingSymbol), syntax.OperatorToken.Text));
                break;
            case IUnaryOperation condition when IsCondition(condition) && !condition.Descendants().OfType<IBinaryOperation>().Any(IsNullTest):
                var (noun, advice) = condition.IsOperatorOf("Proposition")
                    ? ("proposition", "Read it from a solution with solution[...], or state it in the model with Implies.")
                    : ("constraint", "Compare values from a solution with solution[...], or state it in the model with '||'.");
                context.ReportDiagnostic(RuleCatalog.UsedAsCondition.At(condition.Operand.Syntax.GetLocation(), condition.Operand.Text(), noun, advice));
                break;
        }
    }

    private static bool IsCondition(IOperation? operation) =>
        operation is IUnaryOperation { OperatorKind: UnaryOperatorKind.True } && (operation.IsOperatorOf("Proposition") || operation.IsOperatorOf("Constraint"));

    private static bool IsInCondition(IOperation comparison)
    {
        var parent = comparison.Parent;
        while (parent is IBinaryOperation or IConversionOperation)
            parent = parent.Parent;
        return IsCondition(parent);
    }

    private static bool IsNullTest(IBinaryOperation comparison) =>
        comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && comparison.IsOperatorOf("Expr")
        && (IsNull(comparison.LeftOperand) || IsNull(comparison.RightOperand));

    private static bool IsNull(IOperation operand) => operand.Unconverted().ConstantValue is { HasValue: true, Value: null };
}
