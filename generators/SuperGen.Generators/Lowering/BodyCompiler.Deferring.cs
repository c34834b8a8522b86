using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

// A variable that holds an Expr or a Constraint has no place in compiled code. Its terms are written where it is used.
// Data in it that may have changed by then, or that is costly and would be read again, is pinned: worked out on the spot.
internal sealed partial class BodyCompiler
{
    private static readonly HashSet<string> CheapLinq = ["Select", "SelectMany", "Range", "Zip", "Concat", "Append", "Prepend", "Empty"];

    private Deferred? TryDeferLocal(List<IOperation> statements, int index, Frame frame)
    {
        if (statements[index] is not IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [{ Initializer.Value: var initial } declarator] }] }
            || !declarator.Symbol.Type.HoldsAlgebra() || declarator.Symbol.IsRef || body.Variables.Of(declarator.Symbol) is not { } variable)
        {
            return null;
        }

        var end = statements[statements.Count - 1].Syntax.Span.End;
        var writes = body.Effects.PositionsOfWritesTo(variable).ToList();
        var updates = statements.Skip(index + 1).Where(statement => writes.Any(statement.Syntax.Span.Contains)).ToList();
        var uses = body.Variables.ReferencesTo(variable).Where(use => !updates.Any(update => update.Syntax.Contains(use))).ToList();
        var canMove = writes.All(write => updates.Any(update => update.Syntax.Span.Contains(write)))
            && updates.All(update => OnlyAddsTo(variable, update, end) && uses.All(use => use.SpanStart > update.Syntax.SpanStart));
        return canMove ? TryDefer(variable, new(initial, frame), frame, updates, uses, TextSpan.FromBounds(initial.Syntax.SpanStart, end)) : null;
    }

    private Deferred? TryDefer(int variable, Value initial, Frame frame, List<IOperation> updates, List<SyntaxNode> uses, TextSpan reach)
    {
        var isInLoop = uses.Any(use => use.Ancestors().TakeWhile(outer => !outer.Span.Contains(variable) || IsLaterClause(outer, variable)).Any(Repeats));
        var isRepeated = isInLoop || uses.Count > 1;
        bool RepeatsWork(Value part) => isRepeated && IsCostly(part, countsFilters: isInLoop);
        if (kept.Contains(variable) || !PlainParts.In(initial.Operation!).Concat(updates.SelectMany(PlainParts.In)).Any() || updates.Any(update => RepeatsWork(initial.At(update))))
            return null;

        var early = OperandsOf(initial).Where(part => !body.Effects.CanMove(part.Open!, reach) || RepeatsWork(part)).ToList();
        if (early.Any(part => part.Operation == initial.Operation!.Unwrapped()))
            return null;
        var isCostly = !isRepeated && updates.Prepend(initial.Operation!).Any(part => IsCostly(initial.At(part), countsFilters: true));
        var deferred = new Deferred(Pinned(initial, early), updates, isCostly);
        frame.Bind(variable, deferred);
        return deferred;
    }

    private static bool IsLaterClause(SyntaxNode node, int variable) =>
        node is QueryBodySyntax query && query.Clauses.Any(clause => clause is FromClauseSyntax && clause.SpanStart > variable);

    private static bool Repeats(SyntaxNode node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax or QueryBodySyntax || Obstacles.IsFunction(node);

    /// <summary>Whether a statement does nothing but add to a variable, so that it can be run where the variable is used.</summary>
    private bool OnlyAddsTo(int variable, IOperation statement, int end)
    {
        var additions = statement.DescendantsAndSelf().Where(part => Update.Of(part) is { } update && body.Variables.Of(update.Local) == variable).ToList();
        return statement is not IVariableDeclarationGroupOperation
            && body.Effects.CanMove(statement, TextSpan.FromBounds(statement.Syntax.SpanStart, end), except: variable)
            && body.Variables.ReferencesTo(variable).Where(statement.Syntax.Contains)
                .All(use => additions.Any(addition => addition.Syntax.Contains(use) && !Update.Of(addition)!.Operand.Syntax.Contains(use)))
            && !Obstacles.OwnNodes(statement.Syntax).Any(node => Obstacles.IsExit(node) || Leaves(node, statement.Syntax));
    }

    private static bool Leaves(SyntaxNode node, SyntaxNode statement) =>
        node is BreakStatementSyntax or ContinueStatementSyntax
        && !node.Ancestors().TakeWhile(outer => outer != statement.Parent).Any(outer => Repeats(outer) || (node is BreakStatementSyntax && outer is SwitchStatementSyntax));

    private Deferred? DeferredAt(Value value) =>
        value.Open is not (null or IConversionOperation) && body.Variables.NamedBy(value.Open.Syntax) is { } variable ? value.Frame.Find(variable) as Deferred : null;

    /// <summary>Writes a deferred variable: what it was first given, with no kind, and then each update.</summary>
    private void Expand(Value use, Action<UpdateKind?, Value> write)
    {
        var (initial, updates, _) = DeferredAt(use)!;
        var frame = new Frame(initial.Frame);
        write(null, new(initial.Operation!, frame));
        frame.Bind(body.Variables.NamedBy(use.Open!.Syntax)!.Value, new Accumulating((kind, part) => write(kind, part)));
        foreach (var update in updates)
            Statement(update, frame, Exits.None, isLast: false);
    }

    /// <summary>What is left of an expression or a constraint without its operators, from left to right.</summary>
    private static IEnumerable<Value> OperandsOf(Value value)
    {
        var pending = new Stack<IOperation>([value.Operation!]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            var part = value.At(next.Type.IsNumber() ? next.AsWritten() : next.Unwrapped());
            if (part.Open is IBinaryOperation pair && pair.IsLinear())
            {
                pending.Push(pair.RightOperand);
                pending.Push(pair.LeftOperand);
            }
            else if (part.Open is IUnaryOperation sign && sign.IsLinear())
            {
                pending.Push(sign.Operand);
            }
            else if (part.Open is { } open)
            {
                if (Algebra.ConstantOf(open) is { } number)
                    pending.Push(number);
                else
                    yield return part;
            }
        }
    }

    private Value Pinned(Value value, List<Value> operands)
    {
        var frame = new Frame(value.Frame);
        foreach (var operand in operands)
            frame.Pin(operand.Operation!.Syntax, Held(operand).Variable!);
        return new(value.Operation!, frame);
    }

    /// <summary>The value in a variable of its own.</summary>
    private Value Held(Value value)
    {
        if (value.Variable is not null)
            return value;
        var text = copy.As(value.Type, value);
        var name = steps.Temporary("value");
        steps.Statement($"var {name} = {text};");
        return new(name, value.Type);
    }

    /// <summary>Whether working the value out runs code of unknown cost.</summary>
    /// <param name="value">The value.</param>
    /// <param name="countsFilters">Whether to count what may read many items to give few: <c>Where</c>, a lazy sequence, a property's writer.</param>
    private bool IsCostly(Value value, bool countsFilters = false) => value.Open?.DescendantsAndSelf().Any(part => part switch
    {
        IInvocationOperation { TargetMethod: var method } when method.IsLinq() => method.Name == "Where" ? countsFilters : !CheapLinq.Contains(method.Name),
        IInvocationOperation { TargetMethod: var method } => !method.IsSum() && !method.ContainingType.IsAlgebra() && !method.ContainingType.IsExactly("Proposition")
            && !(method.IsInSystem() && (method.ContainingType.Name == "Math" || method.ContainingType.IsList())),
        IPropertyReferenceOperation { Property: var property } when PlainParts.IsComputed(property) => countsFilters || !PropertyWriters.CanCall(property, owner),
        _ when DeferredAt(value.At(part)) is { } deferred => deferred.IsCostly,
        _ => countsFilters && part is ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation && part.Type.MayBeLazy(),
    }) == true;
}
