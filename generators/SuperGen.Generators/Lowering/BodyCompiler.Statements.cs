using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Lowering.Bodies;
using SuperGen.Generators.Lowering.Code;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering;

// Statements keep their shape. Only what they return or yield is replaced, by the steps that write it.
internal sealed partial class BodyCompiler
{
    /// <param name="statements">Statements that follow one another.</param>
    /// <param name="frame">Their variables.</param>
    /// <param name="exits">What becomes of their results.</param>
    /// <param name="isLast">Whether the function ends after them, so that a return at their end needs no jump.</param>
    private void Statements(IReadOnlyList<IOperation> statements, Frame frame, Exits exits, bool isLast)
    {
        var written = statements.Where(statement => !statement.IsImplicit).ToList();
        var moved = new HashSet<IOperation>();
        for (var index = 0; index < written.Count; index++)
        {
            if (moved.Contains(written[index]))
                continue;
            if (TryDeferLocal(written, index, frame) is { } deferred)
                moved.UnionWith(deferred.Updates);
            else
                Statement(written[index], frame, exits, isLast && index == written.Count - 1);
        }
    }

    private void Statement(IOperation statement, Frame frame, Exits exits, bool isLast)
    {
        GuardStack();
        switch (statement)
        {
            case IBlockOperation { Syntax: BlockSyntax }:
                steps.Nest("", () => Embedded(statement, frame, exits, isLast));
                break;
            case IConditionalOperation choice:
                steps.Nest($"if ({copy.Text(new Value(choice.Condition, frame))})", () => Embedded(choice.WhenTrue, frame, exits, isLast));
                steps.Else(() => Embedded(choice.WhenFalse, frame, exits, isLast));
                break;
            case ILoopOperation loop:
                Loop(loop, frame, exits);
                break;
            case ISwitchOperation choice:
                Switch(choice, frame, exits);
                break;
            case IReturnOperation exit:
                Exit(exit, frame, exits, isLast);
                break;
            case var _ when Update.Of(statement) is { } update && frame.Find(body.Variables.Of(update.Local)!.Value) is Accumulating total:
                total.Write(update.Kind, new(update.Operand, frame));
                break;
            default:
                copy.Note(statement, CauseOfKeeping(LocalSetBy(statement)));
                steps.Statement(copy.Text(statement.Syntax, frame));
                break;
        }
    }

    private void Embedded(IOperation? statement, Frame frame, Exits exits, bool isLast)
    {
        if (statement is IBlockOperation { Syntax: BlockSyntax } or IBlockOperation { IsImplicit: true })
            Statements(((IBlockOperation)statement).Operations, frame, exits, isLast);
        else if (statement is not null)
            Statement(statement, frame, exits, isLast);
    }

    private void Loop(ILoopOperation loop, Frame frame, Exits exits)
    {
        foreach (var part in loop.ChildOperations.Where(part => part != loop.Body))
            copy.Note(part);
        var endOfHeader = loop.Syntax.ChildNodes().OfType<StatementSyntax>().Single().GetFirstToken().GetPreviousToken();
        steps.Nest(() => copy.Text(loop.Syntax, frame, endOfHeader), () => Embedded(loop.Body, frame, exits, isLast: false));
        if (loop.Syntax is DoStatementSyntax repeat)
            steps.Statement($"while ({copy.Text(repeat.Condition, frame)});");
    }

    private void Switch(ISwitchOperation choice, Frame frame, Exits exits) => steps.Nest($"switch ({copy.Text(new Value(choice.Value, frame))})", () =>
    {
        foreach (var section in choice.Cases)
        {
            foreach (var clause in section.Clauses)
                copy.Note(clause);
            var labels = ((SwitchSectionSyntax)section.Syntax).Labels.Select(label => copy.Text(label, frame));
            steps.Section(string.Join(" ", labels), () => Statements(section.Body, frame, exits, isLast: false));
        }
    });

    private void Exit(IReturnOperation exit, Frame frame, Exits exits, bool isLast)
    {
        var goesOn = exit.Kind == OperationKind.YieldReturn;
        if (exit.ReturnedValue is { } result)
        {
            steps.Add(new Comment(SourceLine.ForComment(result.Syntax)));
            (goesOn ? exits.Yield : exits.Return)(new(result, frame));
        }

        if (!goesOn && !isLast)
            steps.Statement(exits.Jump());
    }

    private static ILocalSymbol? LocalSetBy(IOperation statement) => statement switch
    {
        IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var only] }] } => only.Symbol,
        IExpressionStatementOperation { Operation: IAssignmentOperation { Target: ILocalReferenceOperation target } } => target.Local,
        _ => Update.Of(statement)?.Local,
    };

    private static Fallback? CauseOfKeeping(ISymbol? variable) => variable is null ? null : new(variable.Locations[0], $"the variable '{variable.Name}'");

    /// <param name="Return">Writes what is returned.</param>
    /// <param name="Yield">Writes what is yielded.</param>
    /// <param name="Jump">Gives the statement that leaves the function.</param>
    private sealed record Exits(Action<Value> Return, Action<Value> Yield, Func<string> Jump)
    {
        public static readonly Exits None = new(_ => { }, _ => { }, () => "");
    }
}
