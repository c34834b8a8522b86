using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SuperGen.Generators.Analysis.Source;

namespace SuperGen.Generators.Analysis.Tracing;

// Bodies of getters and methods.
internal sealed partial class Interpreter
{
    private Value? Run(IOperation? body, Frame frame)
    {
        if (body is IBlockOperation { Operations: [IReturnOperation { Kind: OperationKind.Return } only] })
            return Evaluate(only.ReturnedValue, frame);
        if (body is null || body.Descendants().Any(operation => operation is IBranchOperation { BranchKind: BranchKind.GoTo }))
            return null;
        if (ItemFinder.ReturnsIn(body).Any(exit => exit.Kind != OperationKind.Return))
            frame.Yielded = new();
        Execute(body, frame);
        return frame.Yielded ?? frame.Result;
    }

    /// <returns>Whether the next statement is certain to run.</returns>
    private bool Execute(IOperation statement, Frame frame)
    {
        switch (statement)
        {
            case IBlockOperation block:
                return block.Operations.All(inner => Execute(inner, frame));
            case IVariableDeclarationGroupOperation group:
                foreach (var declarator in group.Declarations.SelectMany(declaration => declaration.Declarators))
                    frame.Variables[declarator.Symbol] = Evaluate(declarator.Initializer?.Value, frame);
                return true;
            case IReturnOperation { Kind: OperationKind.YieldReturn } item:
                frame.Yielded?.Items.Add(Evaluate(item.ReturnedValue, frame));
                return true;
            case IReturnOperation exit:
                frame.Result = Evaluate(exit.ReturnedValue, frame);
                return false;
            case IConditionalOperation choice when Evaluate(choice.Condition, frame) is Constant { Content: bool holds }:
                return (holds ? choice.WhenTrue : choice.WhenFalse) is not { } taken || Execute(taken, frame);
            default:
                var exits = ItemFinder.ReturnsIn(statement).ToList();
                if (exits.Count > 0)
                    frame.Yielded?.IsComplete = false;
                return exits.TrueForAll(exit => exit.Kind == OperationKind.YieldReturn);
        }
    }
}
