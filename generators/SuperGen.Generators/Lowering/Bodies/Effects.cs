using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using SuperGen.Generators.Reading;

namespace SuperGen.Generators.Lowering.Bodies;

/// <summary>
/// What a body changes as it runs, and so which of its code may be run earlier or later than written. The language forbids
/// a member to change the model's data, so a call counts as a change only where it can reach an object that the body made.
/// </summary>
internal sealed class Effects
{
    // Stands in for a variable where a field, an element or the inside of an object changes.
    private const int AnyObject = -1;

    private static readonly HashSet<string> Queries =
        ["Contains", "ContainsKey", "TryGetValue", "GetValueOrDefault", "IndexOf", "GetLength", "Equals", "CompareTo", "ToString", "ToArray"];

    private readonly Variables variables;
    private readonly List<(int Position, int Variable)> writes = [];
    private readonly HashSet<int> madeHere = [];
    private readonly bool setsMembers;

    // A lambda or a local function changes something outside itself, so there is no telling when.
    private bool isVolatile;

    public Effects(List<IOperation> operations, Variables variables)
    {
        this.variables = variables;
        setsMembers = operations.Any(operation => TargetOf(operation) is { } target && variables.NamedBy(RootOf(target).Syntax) is null
            && RootOf(target) is IInstanceReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation);
        foreach (var operation in operations)
        {
            if (TargetOf(operation) is { } target)
                Assign(target);
            if (operation is IVariableDeclaratorOperation declarator && MayBeNew(declarator) && variables.Of(declarator.Symbol) is { } local)
                madeHere.Add(local);
            else if (operation is IInvocationOperation call && Update.Of(call.Parent) is { } update)
                Write(call, variables.Of(update.Local) ?? AnyObject);
            else if (operation is IInvocationOperation other && MayChangeObjects(other))
                WriteByCall(other);
        }
    }

    /// <summary>Whether an expression declares a variable that the code after it can see, as <c>out var</c> does.</summary>
    public static bool Declares(SyntaxNode code) =>
        code is not (BlockSyntax or ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax)
        && code.DescendantNodes(node => node is not (AnonymousFunctionExpressionSyntax or BlockSyntax or SwitchExpressionArmSyntax or QueryBodySyntax))
            .Any(node => node is SingleVariableDesignationSyntax);

    public IEnumerable<int> PositionsOfWritesTo(int variable) => writes.Where(write => write.Variable == variable).Select(write => write.Position);

    /// <summary>Whether running the code may change something that is declared outside it.</summary>
    public bool Changes(SyntaxNode code, int? except = null) =>
        isVolatile || writes.Any(write => code.Span.Contains(write.Position) && !code.Span.Contains(write.Variable) && write.Variable != except);

    /// <summary>Whether the code does the same, and disturbs nothing, if it is run anywhere within a later reach and not where it stands.</summary>
    public bool CanMove(IOperation operation, TextSpan reach, int? except = null)
    {
        var code = operation.Syntax;
        if (operation.ConstantValue.HasValue)
            return true;
        if (Changes(code, except) || Declares(code))
            return false;
        return !writes.Any(write => reach.Contains(write.Position) && write.Variable != except
            && (write.Variable == AnyObject ? variables.NamedBy(code) is null || IsMutable(operation.Type) : variables.FreeIn(code.Span).Contains(write.Variable)));
    }

    private static IOperation? TargetOf(IOperation operation) => operation switch
    {
        IAssignmentOperation { Parent: IObjectOrCollectionInitializerOperation or IAnonymousObjectCreationOperation } => null,
        IAssignmentOperation assignment => assignment.Target,
        IIncrementOrDecrementOperation step => step.Target,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Value,
        _ => operation.Syntax.Parent is RefExpressionSyntax ? operation : null,
    };

    private static IOperation RootOf(IOperation operation) => operation switch
    {
        IMemberReferenceOperation { Instance: { } instance } when operation.Syntax != instance.Syntax || instance is IInstanceReferenceOperation => RootOf(instance),
        IArrayElementReferenceOperation element => RootOf(element.ArrayReference),
        IConversionOperation conversion => RootOf(conversion.Operand),
        _ => operation,
    };

    private static bool IsMutable(ITypeSymbol? type) =>
        type is not null && !type.IsNumber() && type.TypeKind != TypeKind.Enum && !type.IsKindOf("Expr") && !type.IsExactly("Constraint")
        && !type.IsKindOf("Proposition") && type.SpecialType is not (SpecialType.System_String or SpecialType.System_Boolean or SpecialType.System_Decimal);

    private void Assign(IOperation target)
    {
        if (target is ITupleOperation tuple)
        {
            foreach (var element in tuple.Elements)
                Assign(element);
        }
        else if (target is not (IDeclarationExpressionOperation or IDiscardOperation))
        {
            // A part of a struct is a part of its variable. A reference can be written through at any later time.
            if (variables.NamedBy(RootOf(target).Syntax) is { } variable && (target == RootOf(target) || RootOf(target).Type?.IsValueType == true))
                Write(target, variable);
            if (variables.NamedBy(target.Syntax) is null)
                Write(target, AnyObject);
            isVolatile |= target.Syntax.Parent is RefExpressionSyntax;
        }
    }

    // An iterator does its work later, whenever it is read.
    private void WriteByCall(IInvocationOperation call)
    {
        Write(call, AnyObject);
        isVolatile |= call.Type.MayBeLazy();
    }

    private void Write(IOperation operation, int variable)
    {
        writes.Add((operation.Syntax.SpanStart, variable));
        var function = operation.Parent;
        while (function is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation))
            function = function.Parent;
        isVolatile |= function is not null && !function.Syntax.Span.Contains(variable);
    }

    private bool MayBeNew(IVariableDeclaratorOperation declarator) =>
        IsMutable(declarator.Symbol.Type)
        && (declarator.Parent is IForEachLoopOperation loop ? UsesWhatIsMadeHere(loop.Collection)
            : declarator.GetVariableInitializer()?.Value is not { } value || declarator.Symbol.Type.IsValueType || UsesWhatIsMadeHere(value)
                || RootOf(value) is not (IInstanceReferenceOperation or IParameterReferenceOperation or ILocalReferenceOperation or IMemberReferenceOperation));

    private bool UsesWhatIsMadeHere(IOperation operation) => madeHere.Count > 0 && variables.FreeIn(operation.Syntax.Span).Any(madeHere.Contains);

    private bool MayChangeObjects(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (call.Parent is IObjectOrCollectionInitializerOperation || method.IsLinq() || method.IsSum() || (method.IsInSystem() && Queries.Contains(method.Name)))
            return false;
        if (method.ContainingType is { Name: "Math" } math ? math.IsInSystem() : method.ContainingType.IsAlgebra() || method.ContainingType.IsExactly("Logic"))
            return false;
        return setsMembers || call.Parent is IExpressionStatementOperation
            || call.Arguments.Select(argument => argument.Value).Prepend(call.Instance).Any(given => IsMutable(given?.Type)
                && (UsesWhatIsMadeHere(given!) || (call.Type.MayBeLazy() && given!.Unwrapped() is IObjectCreationOperation)));
    }
}
