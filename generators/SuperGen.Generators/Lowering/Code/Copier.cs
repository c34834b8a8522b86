using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering.Code;

/// <summary>Copies the user's code into compiled code, word for word but for the variables that had to be renamed.</summary>
internal sealed class Copier(Body body, StepList steps)
{
    /// <summary>Where the copied code makes <c>Expr</c> or <c>Constraint</c> objects.</summary>
    public List<Fallback> Fallbacks { get; } = [];

    /// <summary>The deferred variables that copied code reads. If there are any, the body must be compiled again with them kept.</summary>
    public HashSet<int> Missed { get; } = [];

    public static string NameOf(ITypeSymbol? type) =>
        type?.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat) is { } parts && !parts.Any(part => part.Symbol is ITypeSymbol { IsAnonymousType: true })
            ? string.Concat(parts)
            : throw new NotCompiledException("the conversion of an anonymous type");

    /// <summary>The value's text, to stand as an argument of its own type.</summary>
    /// <param name="value">The value.</param>
    /// <param name="cause">What to report if the text makes objects, in place of the operators that do.</param>
    public string Text(Value value, Fallback? cause = null)
    {
        if (value.Open is not { } operation)
            return value.Variable ?? value.Frame.PinOf(value.Operation!.Syntax)!;
        if (operation is IInstanceReferenceOperation { IsImplicit: true })
            return "this";
        Note(operation, cause);
        return Text(operation.Syntax, value.Frame);
    }

    /// <summary>The value's text, to stand before a dot or after a cast.</summary>
    public string Primary(Value value, Fallback? cause = null) =>
        value.Open is null or IInstanceReferenceOperation || IsPrimary(value.Open.Syntax) ? Text(value, cause) : $"({Text(value, cause)})";

    /// <summary>The value's text, with a cast unless it has the type wherever it stands.</summary>
    public string As(ITypeSymbol? type, Value value, Fallback? cause = null)
    {
        var written = value.AsWritten();
        return SymbolEqualityComparer.Default.Equals(type, written.Type) && written.Open?.IsTargetTyped() != true
            ? Text(value, cause)
            : $"({NameOf(type)}){Primary(value, cause)}";
    }

    /// <summary>A value that is, or converts to, a <see cref="double"/>.</summary>
    public Factor Number(Value value)
    {
        var number = value.AsWritten();
        var isSettled = number.Open is not { } open || open.ConstantValue.HasValue || (open.Syntax is IdentifierNameSyntax
            && open is ILocalReferenceOperation or IParameterReferenceOperation && body.Effects.CanMove(open, body.Syntax.Span));
        if (number.Open is ILiteralOperation { ConstantValue.Value: int whole })
            return new(whole.ToString(CultureInfo.InvariantCulture), $"{whole.ToString(CultureInfo.InvariantCulture)}.0", isSettled);

        var text = Text(number);
        var operand = number.Open is null || IsPrimary(number.Open.Syntax) ? text : $"({text})";
        if (number.Type.IsDouble() && number.Open?.IsTargetTyped() != true)
            return new(text, operand, isSettled);
        return new(number.Type.IsNumber() ? text : $"(double){operand}", $"(double){operand}", isSettled);
    }

    public void Note(IOperation? copied, Fallback? cause = null)
    {
        if (copied is not null)
            Fallbacks.AddRange(PlainParts.In(copied).Select(part => cause ?? part));
    }

    /// <summary>The text of a node, or of its start up to a token.</summary>
    public string Text(SyntaxNode node, Frame frame, SyntaxToken? last = null)
    {
        var tokens = node.DescendantTokens().TakeWhile(token => last is null || token.SpanStart <= last.Value.SpanStart).ToList();
        var declarations = tokens.Where(Variables.IsDeclaration).ToLookup(token => token.Parent is QueryClauseSyntax or JoinIntoClauseSyntax or QueryContinuationSyntax);

        // A lambda's variables may hide others, and keep their names. A query's may not, but they end with it.
        foreach (var token in declarations[false].Where(token => !token.Parent!.AncestorsAndSelf().TakeWhile(outer => outer != node.Parent).Any(Obstacles.IsFunction)))
            Declare(token, frame);
        if (declarations.Contains(true))
            steps.Inside(() => declarations[true].ToList().ForEach(token => Declare(token, frame)));
        return SourceLine.Of(tokens, token => Spell(token, frame));
    }

    public string Declare(SyntaxToken declaration, Frame frame)
    {
        var name = steps.Declare(declaration);
        frame.Bind(declaration.SpanStart, new Named(name));
        return name;
    }

    private static bool IsPrimary(SyntaxNode node) =>
        node is IdentifierNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or InvocationExpressionSyntax or LiteralExpressionSyntax
            or ParenthesizedExpressionSyntax or ObjectCreationExpressionSyntax;

    private string Spell(SyntaxToken token, Frame frame)
    {
        if (!token.IsKind(SyntaxKind.IdentifierToken) || (Variables.IsDeclaration(token) ? token.SpanStart : body.Variables.NamedBy(token.Parent!)) is not { } variable)
            return token.Text;
        var binding = frame.Find(variable);
        if (binding is Deferred or Accumulating)
            Missed.Add(variable);
        return binding is Named { Name: var name } && name != token.Text ? Renamed(token, name) : token.Text;
    }

    // In a few places the name of a variable is a part of the meaning.
    private string Renamed(SyntaxToken token, string name) => token.Parent is not IdentifierNameSyntax { Parent: var parent } ? name : parent switch
    {
        AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => $"{token.Text} = {name}",
        ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } when body.Variables.IsMemberName(token.ValueText) && CanName(tuple, token) =>
            $"{token.Text}: {name}",
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } } =>
            throw new NotCompiledException("the use of 'nameof' on a variable that shares its name"),
        _ => name,
    };

    private static bool CanName(TupleExpressionSyntax tuple, SyntaxToken name) =>
        !tuple.Ancestors().OfType<AssignmentExpressionSyntax>().Any(assignment => assignment.Left is TupleExpressionSyntax && assignment.Left.Contains(tuple))
        && tuple.Arguments.Count(element => (element.NameColon?.Name.Identifier ?? element.GetLastToken()).ValueText == name.ValueText) == 1;
}
