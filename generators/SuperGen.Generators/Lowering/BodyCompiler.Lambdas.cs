using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;

namespace SuperGen.Generators.Lowering;

// A lambda becomes the inside of a loop, and its parameters become variables.
internal sealed partial class BodyCompiler
{
    private Lambda? LambdaAt(Value value)
    {
        if (value.Operation!.Unwrapped() is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Syntax: LambdaExpressionSyntax syntax } function })
            return null;
        var parameters = syntax is ParenthesizedLambdaExpressionSyntax several ? [.. several.ParameterList.Parameters] : new[] { ((SimpleLambdaExpressionSyntax)syntax).Parameter };

        // Statements may return in many places, and all that follows is compiled at each. That is worth it only to save objects.
        var canOpen = syntax.Block is null
            ? ResultOf(function.Body) is not null
            : function.Symbol.ReturnType.HoldsAlgebra() && Obstacles.AroundExit(syntax) is null && !Obstacles.OwnNodes(syntax).OfType<LocalFunctionStatementSyntax>().Any();
        return canOpen && !parameters.Any(parameter => body.Effects.PositionsOfWritesTo(parameter.Identifier.SpanStart).Any())
            ? new(function, [.. parameters.Select(parameter => parameter.Identifier)], value.Frame)
            : null;
    }

    /// <summary>Starts the counter of a lambda such as <c>(item, index) => …</c>, before its loop.</summary>
    private Value? CounterFor(Lambda lambda)
    {
        if (lambda.Parameters.Length < 2)
            return null;
        var name = steps.Declare(lambda.Parameters[1]);
        steps.Statement($"var {name} = -1;");
        return new(name, lambda.Function.Symbol.Parameters[1].Type);
    }

    private void Apply(Lambda lambda, Value item, Value? counter, Action<Value> use)
    {
        if (counter is not null)
            steps.Statement($"{counter.Variable}++;");
        Apply(lambda, counter is null ? [item] : [item, counter], use);
    }

    private void Apply(Lambda lambda, Value[] arguments, Action<Value> use)
    {
        var frame = new Frame(lambda.Frame);
        for (var index = 0; index < arguments.Length; index++)
            Bind(lambda.Parameters[index], lambda.Function.Symbol.Parameters[index].Type, arguments[index], frame);
        if (ResultOf(lambda.Function.Body) is { } result)
        {
            use(new(result, frame));
            return;
        }

        string? end = null;
        Statements(lambda.Function.Body.Operations, frame, new(use, use, () => $"goto {end ??= steps.Reserve("done")};"), isLast: true);
        if (end is not null)
            steps.Statement($"{end}: ;");
    }

    /// <summary>Gives a lambda's parameter or a query's variable its value.</summary>
    private void Bind(SyntaxToken declaration, ITypeSymbol? type, Value value, Frame frame)
    {
        var variable = declaration.SpanStart;
        var uses = body.Variables.ReferencesTo(variable).ToList();
        if (value.Variable is { } name && (uses.Count == 0 || SymbolEqualityComparer.Default.Equals(type, value.Type)))
        {
            frame.Bind(variable, new Named(name));
        }
        else if (value.Operation is null || !type.HoldsAlgebra() || TryDefer(variable, value, frame, [], uses, value.Operation.Syntax.Span) is null)
        {
            var text = copy.As(type, value, new(declaration.GetLocation(), $"the variable '{declaration.ValueText}'"));
            steps.Statement($"var {copy.Declare(declaration, frame)} = {text};");
        }
    }

    private sealed record Lambda(IAnonymousFunctionOperation Function, SyntaxToken[] Parameters, Frame Frame);
}
