using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

// A query of `from`, `where`, `let` and `select` becomes nested loops.
internal sealed partial class BodyCompiler
{
    private bool TryQuery(Value sequence, ITranslatedQueryOperation translated, Action<Value> use)
    {
        if (translated.Syntax is not QueryExpressionSyntax { Body: { Continuation: null, SelectOrGroup: SelectClauseSyntax select } } query || !IsAllLinq(translated.Operation))
            return false;
        List<QueryClauseSyntax> clauses = [query.FromClause, .. query.Body.Clauses];
        var operations = clauses.Select(clause => OperationOf(clause switch
        {
            FromClauseSyntax { Type: null } from => from.Expression,
            WhereClauseSyntax where => where.Condition,
            LetClauseSyntax let => let.Expression,
            _ => null,
        })).ToList();
        if (operations.Contains(null))
            return false;

        // The compiler leaves out a `select x` that changes nothing, and then it has no operation.
        var result = OperationOf(select.Expression);
        if (result is null && body.Variables.NamedBy(select.Expression) != query.FromClause.Identifier.SpanStart)
            return false;
        Clause(0, sequence.Frame, null);
        return true;

        void Clause(int index, Frame frame, Value? latest)
        {
            if (index == clauses.Count)
            {
                use(result is null ? latest! : new(result, frame));
                return;
            }

            var value = new Value(operations[index]!, frame);
            if (clauses[index] is FromClauseSyntax from)
                Each(value, from.Identifier, item => Then(from.Identifier, value.Type.ElementType() ?? item.Type, result is null ? Held(item) : item));
            else if (clauses[index] is LetClauseSyntax let)
                Then(let.Identifier, value.Type, value);
            else
                steps.Nest($"if ({copy.Text(value)})", () => Clause(index + 1, frame, latest));

            void Then(SyntaxToken variable, ITypeSymbol? type, Value item)
            {
                var inner = new Frame(frame);
                Bind(variable, type, item, inner);
                Clause(index + 1, inner, item);
            }
        }
    }

    private static bool IsAllLinq(IOperation? translation)
    {
        while (translation?.AsWritten() is IInvocationOperation { IsImplicit: true } call)
        {
            if (!call.TargetMethod.IsLinq())
                return false;
            translation = call.Arguments[0].Value;
        }

        return true;
    }

    private IOperation? OperationOf(ExpressionSyntax? expression) => expression switch
    {
        null => null,
        ParenthesizedExpressionSyntax inner => OperationOf(inner.Expression),
        PostfixUnaryExpressionSyntax inner when inner.IsKind(SyntaxKind.SuppressNullableWarningExpression) => OperationOf(inner.Operand),
        _ => body.Model.GetOperation(expression),
    };
}
